/* starter FUNCTION: prints LD_LIBRARY_PATH as a program sees it that was started that way, after the path was reset. */
#define _GNU_SOURCE
#include <fcntl.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

int main(int argc, char** argv) {
  const char* path = "/usr/bin/printenv";
  char *words[] = {"printenv", "LD_LIBRARY_PATH", NULL}, *environment[] = {"LD_LIBRARY_PATH=/theirs", NULL};
  pid_t child = 0;
  int status = 1;
  putenv(environment[0]);
#define IS(name) (argc == 2 && strcmp(argv[1], name) == 0)
  if (IS("execl")) execl(path, words[0], words[1], NULL);
  if (IS("execle")) execle(path, words[0], words[1], NULL, environment);
  if (IS("execlp")) execlp(words[0], words[0], words[1], NULL);
  if (IS("execv")) execv(path, words);
  if (IS("execve")) execve(path, words, environment);
  if (IS("execvp")) execvp(words[0], words);
  if (IS("execvpe")) execvpe(words[0], words, environment);
  if (IS("fexecve")) fexecve(open(path, O_RDONLY), words, environment);
  if (IS("posix_spawn")) posix_spawn(&child, path, NULL, NULL, words, environment);
  if (IS("posix_spawnp")) posix_spawnp(&child, words[0], NULL, NULL, words, environment);
  wait(&status);
  return status != 0;
}
