/* What the launcher and the library that it preloads agree on. */
#pragma once

#define PINHOLE_KEEPER "libpinhole-keep-path.so"
#define PINHOLE_AUDITOR "libpinhole-redirect.so"

/* The variable that names the folder to keep first. If it is empty, nothing is kept. */
#define PINHOLE_KEPT_FOLDER "PINHOLE_RUN_LIBRARIES"

/* Without it, a program that has AddressSanitizer refuses to start after any preloaded library. */
#define PINHOLE_ASAN_OPTION "verify_asan_link_order=0"

/* Within the preloaded library: the folder that this environment asks for. */
__attribute__((visibility("hidden"))) const char* kept_folder(char* const* environment);
