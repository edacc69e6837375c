/* Stands in for <windows.h> in a GLUT program that was written on Windows. It has the standard headers that the real
 * one brings, and the few names that such programs use in passing. It is not the Windows API. See docs/porting.md. */
#ifndef PINHOLE_PORTABLE_WINDOWS_H
#define PINHOLE_PORTABLE_WINDOWS_H

/* Not unistd.h or time.h: programs have variables called `pause` and `time`. */
#include <ctype.h>
#include <poll.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>

#ifndef CALLBACK
#define CALLBACK
#endif
#ifndef WINAPI
#define WINAPI
#endif
#ifndef TRUE
#define TRUE 1
#endif
#ifndef FALSE
#define FALSE 0
#endif

/* With the sizes that they have on Windows, where a long has 32 bits. */
typedef unsigned char BYTE;
typedef unsigned short WORD;
typedef unsigned int DWORD, UINT;
typedef int BOOL, LONG;

/* Programs read their textures from BMP files straight into these. */
typedef struct __attribute__((packed)) tagBITMAPFILEHEADER {
  WORD bfType;
  DWORD bfSize;
  WORD bfReserved1, bfReserved2;
  DWORD bfOffBits;
} BITMAPFILEHEADER;

typedef struct tagBITMAPINFOHEADER {
  DWORD biSize;
  LONG biWidth, biHeight;
  WORD biPlanes, biBitCount;
  DWORD biCompression, biSizeImage;
  LONG biXPelsPerMeter, biYPelsPerMeter;
  DWORD biClrUsed, biClrImportant;
} BITMAPINFOHEADER;

typedef struct tagRGBTRIPLE {
  BYTE rgbtBlue, rgbtGreen, rgbtRed;
} RGBTRIPLE;

static __inline__ void Sleep(DWORD milliseconds) { poll(NULL, 0, (int)milliseconds); }

static __inline__ DWORD GetTickCount(void) {
  struct timeval now;
  gettimeofday(&now, NULL);
  return (DWORD)now.tv_sec * 1000 + (DWORD)now.tv_usec / 1000;
}

#endif
