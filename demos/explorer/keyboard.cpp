// What the keys do.
#include <cctype>
#include <utility>

#include "explorer/explorer.h"

namespace pinhole::explorer {

bool Explorer::type(char key) {
  constexpr char kDelete = 127;
  notice_.clear();
  if (is_typing()) {
    switch (key) {
      case '\r':
        if (typing_.commit(example())) typing_.close();
        break;
      case '\t':
      case kBackTab: typing_.move(example(), key == '\t' ? 1 : -1); break;
      case kEscape: typing_.close(); break;
      default: typing_.type(key == kDelete ? '\b' : key);
    }
    return true;
  }
  switch (std::tolower(static_cast<unsigned char>(key))) {
    case ' ': toggle_play(); break;
    case 'r': reset(); break;
    case '\t':
    case '\r': typing_.open_first(example()); break;
    case 'm':
      if (example().calls[example().selected].multiplies()) typing_.open(example(), {example().selected, 0, true});
      break;
    case kEscape: return std::exchange(choosing_, false);
    default: return open_page(key - '1');
  }
  if (is_typing()) phase_.reset();
  return true;
}

void Explorer::arrow(int right, int up) {
  notice_.clear();
  if (is_typing()) return right ? typing_.move(example(), right) : typing_.step(example(), up);
  right ? next_example(right) : next_call(-up);
}

}  // namespace pinhole::explorer
