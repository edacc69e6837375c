// The loader gives out one copy of each file and each SONAME, so a copy is a file in memory, with no SONAME or another.
#include "glut/system/sdl/sdl_library.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <link.h>
#include <sys/mman.h>
#include <sys/sendfile.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cstdio>
#include <cstring>

#include "glut/report.h"
#include "os/memory_file.h"

namespace pinhole::glut {
namespace {

constexpr const char* kSdlName = "libSDL2-2.0.so.0";
constexpr char kSdl3Name[] = "libSDL3.so.0", kSdl3CopysName[] = "glutSDL3.so0";

template <class Record>
bool read_at(int file, off_t offset, Record& record) {
  return pread(file, &record, sizeof record, offset) == sizeof record;
}

// DT_SYMBOLIC takes the SONAME's place, which also binds the copy's calls of its own functions to itself.
bool remove_soname(int file) {
  ElfW(Ehdr) header;
  if (!read_at(file, 0, header)) return false;
  ElfW(Phdr) segment = {};
  for (size_t i = 0; segment.p_type != PT_DYNAMIC; ++i) {
    if (i == header.e_phnum || !read_at(file, header.e_phoff + i * sizeof segment, segment)) return false;
  }
  ElfW(Dyn) entry;
  for (off_t offset = segment.p_offset; read_at(file, offset, entry) && entry.d_tag != DT_NULL;
       offset += sizeof entry) {
    if (entry.d_tag != DT_SONAME) continue;
    entry = {DT_SYMBOLIC};
    return pwrite(file, &entry, sizeof entry, offset) == sizeof entry;
  }
  return false;
}

bool copy_file(const char* path, int to) {
  const int from = open(path, O_RDONLY | O_CLOEXEC);
  if (from < 0) return false;
  ssize_t sent = 0;
  while ((sent = sendfile(to, from, nullptr, 1 << 24)) > 0) continue;
  close(from);
  return sent == 0;
}

// In place, so the names have one length.
bool rename_sdl3(int file) {
  const off_t size = lseek(file, 0, SEEK_END);
  void* const memory = mmap(nullptr, size, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
  if (memory == MAP_FAILED) return false;
  static_assert(sizeof kSdl3Name == sizeof kSdl3CopysName);
  while (void* name = memmem(memory, size, kSdl3Name, sizeof kSdl3Name)) {
    std::memcpy(name, kSdl3CopysName, sizeof kSdl3CopysName);
  }
  return munmap(memory, size) == 0;
}

// Null if the system does not allow it.
template <class Edit>
void* load_copy_of(void* library, Edit edit) {
  link_map* loaded = nullptr;
  struct stat original = {};
  if (dlinfo(library, RTLD_DI_LINKMAP, &loaded) != 0 || stat(loaded->l_name, &original) != 0) return nullptr;
  char process[16] = {}, path[64];
  // By number, since to a debugger /proc/self is the debugger.
  if (readlink("/proc/self", process, sizeof process - 1) < 0) return nullptr;
  const int file = os::make_memory_file("pinhole-glut-sdl", original.st_size);
  if (file < 0) return nullptr;
  std::snprintf(path, sizeof path, "/proc/%s/fd/%d", process, file);
  void* copy = copy_file(loaded->l_name, file) && edit(file) ? dlopen(path, RTLD_NOW | RTLD_LOCAL) : nullptr;
  if (!copy) close(file);  // otherwise it stays open, so that no other library can get the same path
  return copy;
}

// sdl2-compat is an SDL2 that keeps its state in SDL3, which it has loaded by name.
bool load_copy_of_sdl3() {
  void* library = dlopen(kSdl3Name, RTLD_NOW | RTLD_NOLOAD);
  if (!library) return false;
  const bool loaded = load_copy_of(library, rename_sdl3);
  dlclose(library);
  return loaded;
}

// Of any version, whether it was linked or opened privately, as Python's modules are.
bool program_has_sdl() {
  const auto is_sdl = [](dl_phdr_info* library, size_t /*size*/, void* /*data*/) -> int {
    return std::strstr(library->dlpi_name, "/libSDL") != nullptr;
  };
  return dlsym(RTLD_DEFAULT, "SDL_Init") || dl_iterate_phdr(is_sdl, nullptr);
}

}  // namespace

void* load_sdl_library(const char* caller) {
  const bool needs_copy = program_has_sdl();
  // This finds the file as the system would, and loads what it needs.
  void* library = dlopen(kSdlName, RTLD_NOW | RTLD_LOCAL);
  if (!library) fail(caller, "windows need SDL2: %s", dlerror());
  if (!needs_copy) return library;
  const bool has_sdl3 = load_copy_of_sdl3();
  void* copy = load_copy_of(library, [&](int file) { return remove_soname(file) && (!has_sdl3 || rename_sdl3(file)); });
  if (copy) dlclose(library);
  return copy ? copy : library;
}

void* find_in_library(void* library, const char* name) { return dlsym(library, name); }

}  // namespace pinhole::glut
