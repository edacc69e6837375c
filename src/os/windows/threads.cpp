// Threads on Windows.
#include "os/threads.h"

#include <windows.h>

#include <algorithm>
#include <bit>

namespace pinhole::os {
namespace {

// Threads and exit hooks point into this library, so it has to outlive a FreeLibrary.
void stay_loaded() {
  HMODULE self;
  GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN,
                     reinterpret_cast<LPCWSTR>(stay_loaded), &self);
}

}  // namespace

int usable_processors() {
  DWORD_PTR allowed = 0, all = 0;
  GetProcessAffinityMask(GetCurrentProcess(), &allowed, &all);
  return allowed ? std::popcount(allowed) : std::max(static_cast<int>(std::thread::hardware_concurrency()), 1);
}

std::thread start_worker(std::function<void()> work) {
  stay_loaded();
  return std::thread(std::move(work));
}

bool workers_can_be_joined() { return false; }

// It is found by name, so that a program which links the core statically need not link ntdll.
bool other_threads_are_stopped() {
  static const auto ask = reinterpret_cast<BOOLEAN(NTAPI*)()>(
      reinterpret_cast<void (*)()>(GetProcAddress(GetModuleHandleW(L"ntdll.dll"), "RtlDllShutdownInProgress")));
  return ask && ask();
}

// MinGW's threads library calls these for any thread, whoever started it.
ThreadExitHook::ThreadExitHook(void (*at_exit)(void*)) {
  stay_loaded();
  pthread_key_create(&key_, at_exit);
}

void ThreadExitHook::set(void* value) const { pthread_setspecific(key_, value); }

void on_fork(void (* /*before*/)(), void (* /*in_parent*/)(), void (* /*in_child*/)()) {}

}  // namespace pinhole::os
