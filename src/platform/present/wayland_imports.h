// Takes the place of wayland-client.h, for a libwayland that is opened when it is first needed.
#pragma once

#include <wayland-client-core.h>

#include "os/imports.h"

// The protocol's header declares these unless it is told, as below, that they are declared already.
extern "C" const wl_interface wl_buffer_interface, wl_callback_interface, wl_registry_interface, wl_shm_interface,
    wl_shm_pool_interface;

// clang-format off
#define PINHOLE_EACH_WAYLAND_SYMBOL(X)                                                                                 \
  X(wl_buffer_interface) X(wl_callback_interface) X(wl_display_cancel_read) X(wl_display_connect)                      \
  X(wl_display_create_queue) X(wl_display_disconnect) X(wl_display_dispatch_queue_pending) X(wl_display_flush)         \
  X(wl_display_get_error) X(wl_display_get_fd) X(wl_display_prepare_read_queue) X(wl_display_read_events)              \
  X(wl_display_roundtrip_queue) X(wl_event_queue_destroy) X(wl_proxy_add_listener) X(wl_proxy_create_wrapper)          \
  X(wl_proxy_destroy) X(wl_proxy_get_version) X(wl_proxy_marshal_flags) X(wl_proxy_set_queue)                          \
  X(wl_proxy_wrapper_destroy) X(wl_registry_interface) X(wl_shm_interface) X(wl_shm_pool_interface)
// clang-format on

namespace pinhole::platform {

PINHOLE_IMPORT(load_wayland, "libwayland-client.so.0", PINHOLE_EACH_WAYLAND_SYMBOL)

}  // namespace pinhole::platform

// The protocol's requests are inline functions outside that namespace, so macros lead them to the pointers.
#define wl_proxy_add_listener pinhole::platform::wl_proxy_add_listener
#define wl_proxy_destroy pinhole::platform::wl_proxy_destroy
#define wl_proxy_get_version pinhole::platform::wl_proxy_get_version
#define wl_proxy_marshal_flags pinhole::platform::wl_proxy_marshal_flags
#define WL_BUFFER_INTERFACE
#define wl_buffer_interface (*pinhole::platform::wl_buffer_interface)
#define WL_CALLBACK_INTERFACE
#define wl_callback_interface (*pinhole::platform::wl_callback_interface)
#define WL_REGISTRY_INTERFACE
#define wl_registry_interface (*pinhole::platform::wl_registry_interface)
#define WL_SHM_INTERFACE
#define wl_shm_interface (*pinhole::platform::wl_shm_interface)
#define WL_SHM_POOL_INTERFACE
#define wl_shm_pool_interface (*pinhole::platform::wl_shm_pool_interface)

#include <wayland-client-protocol.h>
