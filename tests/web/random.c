/* random [SEED]: prints a hundred random numbers. */
#include <stdio.h>
#include <stdlib.h>

int main(int argc, char** argv) {
  if (argc > 1) srand(strtoul(argv[1], NULL, 10));
  for (int i = 0; i < 50; ++i) {
    printf("%d\n", rand());
    printf("%ld\n", random());
  }
  return 0;
}
