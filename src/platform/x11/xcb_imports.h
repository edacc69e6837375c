// XCB and its extensions, each of which is opened when it is first needed. Pinhole can do without any extension.
#pragma once

#include <xcb/present.h>
#include <xcb/randr.h>
#include <xcb/shm.h>
#include <xcb/xcb.h>
#include <xcb/xcbext.h>

#include "os/imports.h"

// clang-format off
#define PINHOLE_EACH_XCB_SYMBOL(X)                                                                                     \
  X(xcb_connect) X(xcb_connection_has_error) X(xcb_create_gc_checked) X(xcb_depth_next) X(xcb_depth_visuals)           \
  X(xcb_discard_reply) X(xcb_disconnect) X(xcb_flush) X(xcb_free_gc_checked) X(xcb_generate_id)                        \
  X(xcb_get_extension_data) X(xcb_get_file_descriptor) X(xcb_get_geometry) X(xcb_get_geometry_reply) X(xcb_get_image)  \
  X(xcb_get_image_data) X(xcb_get_image_reply) X(xcb_get_input_focus) X(xcb_get_input_focus_reply) X(xcb_get_setup)    \
  X(xcb_get_window_attributes) X(xcb_get_window_attributes_reply) X(xcb_no_operation) X(xcb_poll_for_reply)            \
  X(xcb_poll_for_special_event) X(xcb_put_image_checked) X(xcb_register_for_special_xge) X(xcb_request_check)          \
  X(xcb_screen_allowed_depths_iterator) X(xcb_screen_next) X(xcb_setup_pixmap_formats) X(xcb_setup_roots_iterator)     \
  X(xcb_unregister_for_special_event)
#define PINHOLE_EACH_PRESENT_SYMBOL(X) X(xcb_present_id) X(xcb_present_select_input_checked)
#define PINHOLE_EACH_RANDR_SYMBOL(X)                                                                                   \
  X(xcb_randr_get_crtc_info) X(xcb_randr_get_crtc_info_reply) X(xcb_randr_get_screen_resources_current)                \
  X(xcb_randr_get_screen_resources_current_crtcs) X(xcb_randr_get_screen_resources_current_modes)                      \
  X(xcb_randr_get_screen_resources_current_reply) X(xcb_randr_id)
#define PINHOLE_EACH_SHM_SYMBOL(X)                                                                                     \
  X(xcb_shm_attach_fd_checked) X(xcb_shm_detach_checked) X(xcb_shm_id) X(xcb_shm_put_image_checked)                    \
  X(xcb_shm_query_version) X(xcb_shm_query_version_reply)
// clang-format on

namespace pinhole::platform {

PINHOLE_IMPORT(load_xcb, "libxcb.so.1", PINHOLE_EACH_XCB_SYMBOL)
PINHOLE_IMPORT(load_xcb_present, "libxcb-present.so.0", PINHOLE_EACH_PRESENT_SYMBOL)
PINHOLE_IMPORT(load_xcb_randr, "libxcb-randr.so.0", PINHOLE_EACH_RANDR_SYMBOL)
PINHOLE_IMPORT(load_xcb_shm, "libxcb-shm.so.0", PINHOLE_EACH_SHM_SYMBOL)

}  // namespace pinhole::platform
