/* The forms that main has in old programs, chosen by -DFORM. */
#include <stdio.h>

#if FORM == 0
int main(void) { return puts("none") < 0 ? 1 : 4; }
#elif FORM == 1
void main(int argc, char** argv) { puts(argv[argc - 1]); }
#else
int main(int argc, char** argv, char** environment) { return puts(argv[argc - 1]) < 0 ? 1 : 5; }
#endif
