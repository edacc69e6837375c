// Finds GLX's objects by their handles, and ties their lives to the display's.
#include "platform/glx/server.h"

#include <cstdio>
#include <iterator>
#include <tuple>
#include <utility>

#include "platform/present/toolkit.h"

namespace pinhole::platform::glx {
namespace {

constexpr const char* kErrorNames[] = {"GLXBadContext",       "GLXBadContextState", "GLXBadDrawable",
                                       "GLXBadPixmap",        "GLXBadContextTag",   "GLXBadCurrentWindow",
                                       "GLXBadRenderRequest", "GLXBadLargeRequest", "GLXUnsupportedPrivateRequest",
                                       "GLXBadFBConfig",      "GLXBadPbuffer",      "GLXBadCurrentDrawable",
                                       "GLXBadWindow",        "GLXBadProfileARB"};

std::map<Display*, Server>& servers() {
  static auto& all = *new std::map<Display*, Server>;  // exit handlers may still use GLX
  return all;
}

Server* find_server(Display* display) {
  const std::lock_guard lock(Server::mutex());
  const auto found = servers().find(display);
  return found == servers().end() ? nullptr : &found->second;
}

char* name_error(Display*, int code, XExtCodes* codes, char* text, int size) {
  const size_t index = code - codes->first_error;
  if (index < std::size(kErrorNames)) std::snprintf(text, size, "%s", kErrorNames[index]);
  return text;
}

// The server's own numbers for GLX; or if it has no GLX the last ones, since servers give them out from the first.
XExtCodes claim_codes(Display* display) {
  XExtCodes* codes = x11::is_imaginary(display) ? nullptr : XInitExtension(display, GLX_EXTENSION_NAME);
  if (!codes) {
    codes = XAddExtension(display);
    if (!codes) throw std::bad_alloc();
    codes->major_opcode = 255;
    codes->first_event = 128 - __GLX_NUMBER_EVENTS;
    codes->first_error = 256 - __GLX_NUMBER_ERRORS;
  }
  x11::on_error_text(display, *codes, name_error);
  return *codes;
}

}  // namespace

std::recursive_mutex& Server::mutex() {
  static std::recursive_mutex mutex;
  return mutex;
}

Server& Server::of(Display* display) {
  if (Server* known = find_server(display)) return *known;
  Server fresh(display, claim_codes(display));
  x11::on_close(display, close);
  const std::lock_guard lock(mutex());
  return servers().try_emplace(display, std::move(fresh)).first->second;
}

Server::Server(Display* display, const XExtCodes& codes)
    : display_(display),
      name_(DisplayString(display)),
      default_screen_(DefaultScreen(display)),
      codes_(codes),
      connection_(x11::Connection::of(display)) {
  for (int number = 0; number < ScreenCount(display); ++number) screens_.emplace_back(display, number);
}

int Server::close(Display* display, XExtCodes*) {
  const NoCancellation no_cancellation;
  const std::lock_guard lock(mutex());
  if (current_binding().display == display) bind({});
  servers().erase(display);
  return 0;
}

Screen* Server::find_screen(int number) {
  return number >= 0 && number < std::ssize(screens_) ? &screens_[number] : nullptr;
}

const Config* Server::find_config(int id) {
  const Screen* screen = id > 0 ? find_screen((id - 1) / Screen::kIdsPerScreen) : nullptr;
  if (!screen) return nullptr;
  const size_t index = (id - 1) % Screen::kIdsPerScreen;
  return index < screen->configs().size() ? &screen->configs()[index] : nullptr;
}

const Config* Server::find_config(GLXFBConfig handle) {
  const auto id = reinterpret_cast<intptr_t>(handle);
  return std::in_range<int>(id) ? find_config(static_cast<int>(id)) : nullptr;
}

const Config* Server::find_config(const XVisualInfo* visual) {
  const Screen* screen = visual ? find_screen(visual->screen) : nullptr;
  return screen ? screen->config_of(*visual) : nullptr;
}

const Config* Server::find_config(const PinholeConfig& buffers) {
  const auto key = [](const PinholeConfig& has) {
    return std::tuple(!has.alpha, !has.depth, !has.stencil, !has.accumulation, !has.multisample, !has.double_buffer);
  };
  const std::vector<Config>& configs = screens_[default_screen_].configs();
  const auto found =
      std::ranges::find(configs, key(buffers), [&](const Config& config) { return key(config.buffers); });
  return configs.empty() ? nullptr : found == configs.end() ? &configs.front() : &*found;
}

DrawableEntry* Server::find_drawable(XID handle) {
  if (const auto found = drawables_.find(handle); found != drawables_.end()) return &found->second;
  if (const auto found = handle_by_window_.find(handle); found != handle_by_window_.end())
    return &drawables_.at(found->second);
  // An XID holds on every connection to its X server.
  for (auto& [display, other] : servers()) {
    const auto found = other.drawables_.find(handle);
    if (other.name_ == name_ && found != other.drawables_.end() && found->second.native != handle)
      return &found->second;
  }
  return nullptr;
}

const Config& Server::config(GLXFBConfig handle) {
  if (const Config* found = find_config(handle)) return *found;
  throw Error{Error::kGlx, GLXBadFBConfig};
}

const Config& Server::config(const XVisualInfo* visual) {
  if (const Config* found = find_config(visual)) return *found;
  throw Error{Error::kCore, BadValue, visual ? visual->visualid : None};
}

std::shared_ptr<Context> Server::context(GLXContext handle) const {
  for (const auto& [display, server] : servers()) {
    if (const auto found = server.contexts_.find(handle); found != server.contexts_.end()) return found->second;
  }
  if (auto toolkits = find_toolkit_context(reinterpret_cast<PinholeContext*>(handle))) return toolkits;
  // A destroyed context can still be used for as long as it is current (GLX 1.4, section 3.3.7).
  if (handle && handle == handle_of(current_binding().context.get())) return current_binding().context;
  throw Error{Error::kGlx, GLXBadContext};
}

GLXContext Server::add_context(std::shared_ptr<Context> context) {
  GLXContext handle = handle_of(context.get());
  contexts_[handle] = std::move(context);
  return handle;
}

void Server::remove_context(GLXContext handle) {
  for (auto& [display, server] : servers()) server.contexts_.erase(handle);
}

void Server::add_drawable(XID handle, DrawableEntry entry) {
  forget_dead_windows();
  if (entry.drawable->kind() == Drawable::Kind::kWindow) handle_by_window_[entry.native] = handle;
  drawables_[handle] = std::move(entry);
}

void Server::remove_drawable(XID handle) {
  for (auto& [display, other] : servers()) {
    if (other.name_ == name_) other.erase_drawable(handle);
  }
}

bool Server::is_plain_window(XID handle) const {
  const auto found = drawables_.find(handle);
  return found != drawables_.end() && found->second.native == handle;
}

void Server::erase_drawable(XID handle) {
  const auto erased = drawables_.extract(handle);
  const auto window = erased ? handle_by_window_.find(erased.mapped().native) : handle_by_window_.end();
  if (window != handle_by_window_.end() && window->second == handle) handle_by_window_.erase(window);
}

bool Server::is_dead(const DrawableEntry& entry) const {
  return entry.drawable->kind() == Drawable::Kind::kWindow && !connection_->geometry(entry.native);
}

void Server::forget_if_dead(XID handle) {
  if (drawables_.contains(handle) && is_dead(drawables_.at(handle))) erase_drawable(handle);
}

// Looking costs a round trip for each window, so with many it is done seldom: at most four for each call.
void Server::forget_dead_windows() {
  if (4 * ++looks_put_off_ < handle_by_window_.size()) return;
  looks_put_off_ = 0;
  for (const auto& [window, handle] : std::map(handle_by_window_)) forget_if_dead(handle);
}

Display* current_display() {
  const Binding& binding = current_binding();
  if (binding.display || !binding.context) return static_cast<Display*>(binding.display);
  // Loaders give up on a null display. A real one is better, since programs also load fonts from it.
  static Display* const real = x11::is_display_named() && load_xlib() ? XOpenDisplay(nullptr) : nullptr;
  return real ? real : x11::imaginary_display();
}

void report(Display* display, int request, const Error& error) {
  const Server* server = find_server(display);
  const XExtCodes codes = server ? server->codes() : XExtCodes{};
  const int code = error.code + (error.family == Error::kGlx ? codes.first_error : 0);
  x11::raise_error(display, code, codes.major_opcode, request, error.resource);
}

}  // namespace pinhole::platform::glx
