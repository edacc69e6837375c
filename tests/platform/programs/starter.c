/* starter FUNCTION: resets its environment as a launcher does, and starts itself that way. It then prints the search
 * path that it sees, and the file that the loader finds for libGL. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <fcntl.h>
#include <link.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

static int report(void) {
  struct link_map* library = NULL;
  dlinfo(dlopen("libGL.so.1", RTLD_LAZY), RTLD_DI_LINKMAP, &library);
  printf("%s\n%s\n", getenv("LD_LIBRARY_PATH"), library->l_name);
  return 0;
}

static int copy_output_of(const char* command) {
  FILE* output = popen(command, "r");
  for (int letter = 0; (letter = fgetc(output)) != EOF;) putchar(letter);
  return pclose(output);
}

int main(int argc, char** argv) {
#define IS(name) (argc == 2 && strcmp(argv[1], name) == 0)
  if (IS("it's started")) return report();
  char *path = argv[0], *words[] = {"starter", "it's started", NULL};
  const char* command = "\"$STARTER\" 'it'\\''s started'";
  pid_t child = 0;
  int status = 1;
  setenv("STARTER", path, 1);
  setenv("LD_LIBRARY_PATH", "/their 'own' $path", 1);
  if (IS("syscall")) syscall(SYS_execve, path, words, environ);
  unsetenv("LD_PRELOAD");
  if (IS("execl")) execl(path, words[0], words[1], NULL);
  if (IS("execle")) execle(path, words[0], words[1], NULL, environ);
  if (IS("execlp")) execlp(path, words[0], words[1], NULL);
  if (IS("execv")) execv(path, words);
  if (IS("execve")) execve(path, words, environ);
  if (IS("execvp")) execvp(path, words);
  if (IS("execvpe")) execvpe(path, words, environ);
  if (IS("fexecve")) fexecve(open(path, O_RDONLY), words, environ);
  if (IS("posix_spawn")) posix_spawn(&child, path, NULL, NULL, words, environ);
  if (IS("posix_spawnp")) posix_spawnp(&child, path, NULL, NULL, words, environ);
  if (IS("system")) return system(command) != 0;
  if (IS("popen")) return copy_output_of(command) != 0;
  wait(&status);
  return status != 0;
}
