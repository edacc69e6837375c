/* Arithmetic for the demos. It leaves out the C library's sine, whose last bit differs from machine to machine. */
#ifndef DEMOS_MATHS_H
#define DEMOS_MATHS_H

#include <math.h>

static __inline double sine(double degrees) {
  double x = (degrees - 360 * floor(degrees / 360 + 0.5)) * (3.14159265358979 / 180), sum = 1;
  int n;
  for (n = 20; n > 0; n -= 2) sum = 1 - sum * x * x / (n * (n + 1));
  return sum * x;
}

static __inline double cosine(double degrees) { return sine(degrees + 90); }

static __inline double clamp(double x, double low, double high) { return x < low ? low : x > high ? high : x; }

static __inline double mix(double a, double b, double share) { return a + (b - a) * share; }

/* A number from 0 to 1 that is always the same for the same pair. */
static __inline double scatter(unsigned a, unsigned b) {
  unsigned bits = a * 0x9E3779B1u + b * 0x85EBCA77u + 1;
  bits = (bits ^ bits >> 15) * 0x2C1B3C6Du;
  bits = (bits ^ bits >> 13) * 0x297A2D39u;
  return (bits >> 8) / 16777216.0;
}

/* Cloudy noise from 0 to 1, which repeats at each whole u and v. Its largest features are 1 / cells across. */
static __inline double clouds(double u, double v, int cells) {
  double sum = 0, weight = 8 / 15.0;
  int octave;
  for (octave = 0; octave < 4; ++octave, cells *= 2, weight /= 2) {
    int x = (int)(u * cells), y = (int)(v * cells);
    double s = u * cells - x, t = v * cells - y;
    s *= s * (3 - 2 * s);
    t *= t * (3 - 2 * t);
    sum += weight * mix(mix(scatter(x % cells, y % cells), scatter((x + 1) % cells, y % cells), s),
                        mix(scatter(x % cells, (y + 1) % cells), scatter((x + 1) % cells, (y + 1) % cells), s), t);
  }
  return sum;
}

#endif
