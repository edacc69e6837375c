#include "capture/script/steps.h"

#include <GL/pinhole.h>

#include <algorithm>
#include <charconv>

#include "capture/script/keys.h"
#include "files/names.h"

namespace pinhole::capture {
namespace {

using Words = std::vector<std::string>;

// The words after a command. A mistake among them is shown beside the command's examples.
class Arguments {
 public:
  Arguments(const Line& line, const char* examples)
      : line(line), rest_(line.words.begin() + 1, line.words.end()), examples_(examples) {}

  bool empty() const { return rest_.empty(); }

  [[noreturn]] void refuse(const std::string& why) const { throw Mistake(why + "; write it like " + examples_); }

  std::string take(const std::string& what) {
    if (empty() || rest_[0].empty()) refuse(in_quotes(line.words[0]) + " needs " + what);
    std::string word = std::move(rest_[0]);
    rest_.erase(rest_.begin());
    return word;
  }

  std::string take_all(const std::string& what, const char* separator) {
    if (!empty()) rest_ = {joined(rest_, separator)};
    return take(what);
  }

  int64_t number(const std::string& word, int64_t least, int64_t most) const {
    int64_t value = 0;
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
    if (error == std::errc() && end == word.data() + word.size() && value >= least && value <= most) return value;
    refuse(in_quotes(word) + " is not a whole number from " + std::to_string(least) + " to " + std::to_string(most));
  }

  int take_number(const char* what, int least, int most) { return static_cast<int>(number(take(what), least, most)); }

  // The place of the next word among these.
  int take_one_of(const Words& choices) {
    const std::string word = take(joined(choices, " or "));
    const auto found = std::ranges::find(choices, lower_case(word));
    if (found != choices.end()) return static_cast<int>(found - choices.begin());
    if (const auto likely = likely_word(word, choices))
      throw Mistake(in_quotes(word) + " is unknown; did you mean " + *likely + "?");
    refuse(in_quotes(word) + " is not " + joined(choices, " or "));
  }

  void require_end() const {
    if (!empty()) refuse(in_quotes(rest_[0]) + " is one word too many");
  }

  const Line& line;

 private:
  Words rest_;
  const char* examples_;
};

std::vector<Input> releases_of(std::vector<Input> presses) {
  std::reverse(presses.begin(), presses.end());
  for (Input& input : presses) input.kind = input.button ? Input::Kind::kButtonUp : Input::Kind::kKeyUp;
  return presses;
}

void add_stroke(Step& step, const std::vector<Input>& presses) {
  step.batches.insert(step.batches.end(), {presses, releases_of(presses)});
}

std::vector<Input> take_keys(Arguments& words) { return presses_named(words.take_all("a key", "")); }

Input take_place(Arguments& words) {
  const int x = words.take_number("x and y", -PINHOLE_MAX_SIZE, PINHOLE_MAX_SIZE);
  return {.kind = Input::Kind::kMove, .x = x, .y = words.take_number("x and y", -PINHOLE_MAX_SIZE, PINHOLE_MAX_SIZE)};
}

std::vector<Input> take_button(Arguments& words) {
  const int button = kLeftButton + (words.empty() ? 0 : words.take_one_of({"left", "middle", "right"}));
  return {{.kind = Input::Kind::kButtonDown, .button = button}};
}

void read_wait(Arguments& words, Step& step) {
  const std::string typed = words.take_all("a number of frames or a time", " ");
  const size_t end = std::min(typed.find_first_not_of("0123456789."), typed.size());
  const std::string unit = lower_case(typed.substr(std::min(typed.find_first_not_of(' ', end), typed.size())));
  const auto is_unit = [&](const Words& names) { return std::ranges::count(names, unit) > 0; };
  const int64_t millionths = parse_millionths(typed.substr(0, end)).value_or(0);
  if (millionths > 0 && is_unit({"s", "sec", "secs", "second", "seconds"})) {
    step.duration = millionths * (kSecond / 1'000'000);
  } else if (millionths > 0 && is_unit({"ms", "millisecond", "milliseconds"})) {
    step.duration = millionths * (kMillisecond / 1'000'000);
  } else if (millionths > 0 && millionths % 1'000'000 == 0 && is_unit({"", "frame", "frames"})) {
    step.number = millionths / 1'000'000;
  } else {
    words.refuse(in_quotes(typed) + " is neither a whole number of frames nor a time, above 0");
  }
}

void read_text_to_type(Arguments& words, Step& step) {
  const std::string& comment = words.line.comment;
  if (comment.size() > 1 && comment[1] != ' ' && !words.line.ends_in_quote) words.refuse("text with a # needs quotes");
  for (const char character : words.take_all("some text", " ")) add_stroke(step, presses_that_type(character));
}

void read_click(Arguments& words, Step& step) {
  step.batches.push_back({take_place(words)});
  add_stroke(step, take_button(words));
}

void read_drag(Arguments& words, Step& step) {
  constexpr int kMoves = 8;
  const Input from = take_place(words), to = take_place(words);
  const std::vector<Input> press = take_button(words);
  step.batches = {{from}, press};
  for (int done = 1; done <= kMoves; ++done) {
    const int x = from.x + (to.x - from.x) * done / kMoves, y = from.y + (to.y - from.y) * done / kMoves;
    step.batches.push_back({{.kind = Input::Kind::kMove, .x = x, .y = y}});
  }
  step.batches.push_back(releases_of(press));
}

void read_wheel(Arguments& words, Step& step) {
  const int button = kWheelUp + words.take_one_of({"up", "down"});
  step.batches.assign(
      words.empty() ? 1 : words.take_number("a count", 1, 1000),
      {{.kind = Input::Kind::kButtonDown, .button = button}, {.kind = Input::Kind::kButtonUp, .button = button}});
}

void read_resize(Arguments& words, Step& step) {
  const std::string size = words.take_all("a width and a height", " ");
  const size_t gap = size.find_first_of(" xX"), second = size.find_first_not_of(" xX", gap);
  if (second == std::string::npos) words.refuse("\"resize\" needs a width and a height");
  const auto side = [&](const std::string& word) { return static_cast<int>(words.number(word, 1, PINHOLE_MAX_SIZE)); };
  step.batches = {{{.kind = Input::Kind::kResize, .x = side(size.substr(0, gap)), .y = side(size.substr(second))}}};
}

void read_window(Arguments& words, Step& step) {
  step.name = words.take_all("a number or a title", " ");
  const bool is_number = !words.line.ends_in_quote && step.name.find_first_not_of("0123456789") == std::string::npos;
  if (is_number) step.number = words.number(step.name, 1, 1000);
}

void read_picture_name(Arguments& words, Step& step) {
  step.name = words.take("a file's name");
  if (files::format_of(step.name) == files::Format::kGif)
    words.refuse("a GIF is made by \"film\", and this takes one picture");
  if (const char* obstacle = obstacle_to_saving(step.name)) throw Mistake(step.name + ": " + obstacle);
  if (files::format_of(step.name) == files::Format::kUnnamed) {
    words.refuse(in_quotes(step.name) + " does not end in .png, .jpg, .bmp or .ppm (a name with spaces needs quotes)");
  }
}

void read_expect(Arguments& words, Step& step) {
  read_picture_name(words, step);
  while (!words.empty()) {
    if (words.take_one_of({"tolerance", "share"}) == 0) {
      step.tolerance.per_channel = words.take_number("a tolerance", 0, 254);
      continue;
    }
    std::string share = words.take("a share of the pixels");
    if (!share.ends_with('%') && !words.empty()) share += words.take("%");
    const auto percent = share.ends_with('%') ? parse_millionths(share.substr(0, share.size() - 1)) : std::nullopt;
    if (!percent || *percent >= 100'000'000) words.refuse(in_quotes(share) + " is not a percentage below 100%");
    step.tolerance.percent_of_pixels = *percent;
  }
}

void read_film(Arguments& words, Step& step) {
  const std::string name = words.take("a file's name");
  if (lower_case(name) == "off") return;
  if (files::format_of(name) != files::Format::kGif) words.refuse("a film's name must end in .gif");
  if (const char* obstacle = obstacle_to_saving(name)) throw Mistake(obstacle);
  step.name = name;
}

struct Command {
  const char* name;
  Step::Kind kind;
  void (*read)(Arguments&, Step&);
  const char* examples;
  Words mistaken_for;  // what other tools call it
};

std::vector<Command> commands() {
  using enum Step::Kind;
  return {{"wait", kWait, read_wait, "wait 30, wait 1.5s or wait 200ms", {"sleep", "delay", "pause", "frames"}},
          {"key",
           kInput,
           [](Arguments& words, Step& step) { add_stroke(step, take_keys(words)); },
           "key Return or key ctrl+s",
           {"press", "tap", "keypress"}},
          {"down",
           kInput,
           [](Arguments& words, Step& step) { step.batches = {take_keys(words)}; },
           "down Right",
           {"hold", "keydown"}},
          {"up",
           kInput,
           [](Arguments& words, Step& step) { step.batches = {releases_of(take_keys(words))}; },
           "up Right",
           {"release", "keyup"}},
          {"type", kInput, read_text_to_type, "type \"Hello\"", {"text", "write"}},
          {"move",
           kInput,
           [](Arguments& words, Step& step) { step.batches = {{take_place(words)}}; },
           "move 20 40",
           {"mousemove", "hover"}},
          {"click", kInput, read_click, "click 20 40 or click 20 40 right", {}},
          {"drag", kInput, read_drag, "drag 20 40 120 40", {}},
          {"wheel", kInput, read_wheel, "wheel up or wheel down 3", {"scroll"}},
          {"resize", kInput, read_resize, "resize 640 480", {"reshape"}},
          {"window", kWindow, read_window, "window 2 or window \"Top view\"", {"focus"}},
          {"menu",
           kMenu,
           [](Arguments& words, Step& step) { step.name = words.take_all("an entry's label", " "); },
           "menu \"Draw/Teapot\"",
           {}},
          {"expect",
           kExpect,
           read_expect,
           "expect a.png or expect a.png tolerance 2 share 0.5%",
           {"check", "assert", "compare"}},
          {"save", kSave, read_picture_name, "save a.png", {"capture", "screenshot"}},
          {"film", kFilm, read_film, "film a.gif or film off", {"record"}},
          {"seed",
           kSeed,
           [](Arguments& words, Step& step) { step.number = words.number(words.take("a number"), 0, UINT32_MAX); },
           "seed 7",
           {"srand"}}};
}

[[noreturn]] void refuse_command(const std::string& typed) {
  // A number may have been run into the command, as in "wait30".
  const std::string letters = typed.substr(0, typed.find_first_of("0123456789(:="));
  Words names;
  std::optional<std::string> likely;
  for (const Command& command : commands()) {
    names.emplace_back(command.name);
    if (std::ranges::count(command.mistaken_for, lower_case(letters))) likely = command.name;
  }
  if (!likely) likely = likely_word(letters, names);
  throw Mistake("there is no command " + in_quotes(typed) +
                (likely ? "; did you mean " + *likely + "?"
                        : "; a comment begins with #, and the commands are " + joined(names, ", ")));
}

}  // namespace

Step parse_step(const Line& line, int line_number) {
  for (const Command& command : commands()) {
    if (command.name != lower_case(line.words[0])) continue;
    Step step = {.kind = command.kind, .line = line_number, .text = line.text};
    Arguments words(line, command.examples);
    command.read(words, step);
    words.require_end();
    return step;
  }
  refuse_command(line.words[0]);
}

}  // namespace pinhole::capture
