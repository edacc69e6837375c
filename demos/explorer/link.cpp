// The explorer's state as text, such as "page=3&example=2&near=7.1". docs/viewing.md lists the names.
#include <cctype>
#include <map>

#include "explorer/explorer.h"

namespace pinhole::explorer {
namespace {

constexpr size_t kLongestLink = 10000, kLongestQuote = 14;

std::vector<std::string> split(const std::string& text, char separator) {
  std::vector<std::string> parts;
  for (size_t start = 0, end = 0; start < text.size(); start = end + 1) {
    end = std::min(text.find(separator, start), text.size());
    parts.push_back(text.substr(start, end - start));
  }
  return parts;
}

// In lower case, without spaces, and with each %XX decoded.
std::string normalised(std::string_view text) {
  const auto is_hex = [&](size_t at) {
    return at < text.size() && std::isxdigit(static_cast<unsigned char>(text[at]));
  };
  std::string plain;
  for (size_t i = 0; i < text.size(); ++i) {
    int byte = static_cast<unsigned char>(text[i]);
    if (byte == '%' && is_hex(i + 1) && is_hex(i + 2)) {
      byte = std::stoi(std::string(text.substr(i + 1, 2)), nullptr, 16);
      i += 2;
    }
    if (!std::isspace(byte)) plain += std::isprint(byte) ? static_cast<char>(std::tolower(byte)) : '?';
  }
  return plain;
}

std::string quote(const std::string& text) {
  return text.size() > kLongestQuote ? text.substr(0, kLongestQuote - 2) + "..." : text;
}

std::string joined(const Values& values) {
  std::string text;
  for (const double value : values) text += (text.empty() ? "" : ",") + literal(value);
  return text;
}

// Each number by its name, with hyphens for spaces. The second of a name is NAME.2, and so on.
std::vector<std::pair<std::string, Number*>> named_numbers(Example& example) {
  std::vector<std::pair<std::string, Number*>> all;
  std::map<std::string, int> uses;
  for (size_t call = 0; call <= example.calls.size(); ++call) {
    for (Number& number : example.numbers_of(call)) {
      std::string name = number.name;
      std::replace(name.begin(), name.end(), ' ', '-');
      name = normalised(name);
      const int use = ++uses[name];
      all.emplace_back(use == 1 ? name : name + "." + std::to_string(use), &number);
    }
  }
  return all;
}

std::array<std::pair<const char*, Orbit*>, 3> named_orbits(Example& example) {
  return {{{"world", &example.world}, {"ndc", &example.ndc}, {"more", &example.aside_orbit}}};
}

std::string matrix_name(size_t call) { return "matrix" + std::to_string(call + 1); }

// A link's settings. Each is taken once, and what is wrong with it is noted.
class Settings {
 public:
  explicit Settings(std::string_view link) {
    link.remove_prefix(link.find('#') + 1);  // all of it stays if there is none
    if (link.size() > kLongestLink) {
      faults.emplace_back("there is too much to read");
      return;
    }
    for (const std::string& setting : split(normalised(link), '&')) {
      const size_t equals = std::min(setting.find('='), setting.size());
      if (!setting.empty()) left_[setting.substr(0, equals)] = setting.substr(std::min(equals + 1, setting.size()));
    }
  }

  // Nothing unless it is there, with just so many numbers.
  std::optional<Values> take(const std::string& name, size_t count = 1) {
    const auto found = left_.find(name);
    if (found == left_.end()) return std::nullopt;
    const std::vector<std::string> parts = split(found->second, ',');
    left_.erase(found);
    Values values;
    for (const std::string& part : parts) {
      if (const auto value = read_number(part)) values.push_back(*value);
    }
    if (values.size() == count && parts.size() == count) return values;
    faults.push_back(name + " needs " + (count == 1 ? "a number" : std::to_string(count) + " numbers"));
    return std::nullopt;
  }

  // The link counts from 1, and the result from 0.
  std::optional<size_t> take_index(const std::string& name, size_t count) {
    const auto values = take(name);
    if (!values) return std::nullopt;
    const double nearest = std::round(std::clamp(values->front(), 1.0, static_cast<double>(count)));
    note_change(name, values->front(), nearest);
    return static_cast<size_t>(nearest) - 1;
  }

  void note_change(const std::string& name, double wanted, double given) {
    if (std::abs(wanted - given) <= 1e-5) return;
    faults.push_back(name + " can't be " + quote(literal(wanted)) + ", so it is " + literal(given));
  }

  void note_the_rest() {
    for (const auto& setting : left_)
      faults.push_back("\"" + quote(setting.first) + "\" means nothing to this example");
  }

  std::vector<std::string> faults;

 private:
  std::map<std::string, std::string> left_;
};

// All at once, since one alone may be a mistake that another mends. Failing that, each that can be is set in turn.
void take_numbers(Settings& settings, Example& example) {
  struct Wanted {
    std::string name;
    Number* number;
    double value;
  };
  std::vector<Wanted> all;
  for (const auto& [name, number] : named_numbers(example)) {
    if (const auto values = settings.take(name)) all.push_back({name, number, values->front()});
  }
  for (const Wanted& wanted : all) wanted.number->value = wanted.number->nearest(wanted.value);
  if (example.fault()) {
    for (const Wanted& wanted : all) wanted.number->value = wanted.number->initial;
    for (const Wanted& wanted : all) example.set(*wanted.number, wanted.value);
    example.complaint.clear();
  }
  for (const Wanted& wanted : all) settings.note_change(wanted.name, wanted.value, wanted.number->value);
}

void take_matrices(Settings& settings, Example& example) {
  for (size_t call = 0; call < example.calls.size(); ++call) {
    const auto entries = example.calls[call].multiplies() ? settings.take(matrix_name(call), 16) : std::nullopt;
    if (!entries) continue;
    Mat4d& matrix = example.calls[call].edited.emplace();
    for (int i = 0; i < 16; ++i) {
      matrix(i / 4, i % 4) = matrix_entry((*entries)[i]);
      settings.note_change(matrix_name(call), (*entries)[i], matrix(i / 4, i % 4));
    }
  }
}

// The call's number, and then the vertex's object coordinates.
void take_vertex(Settings& settings, Example& example) {
  const auto values = settings.take("vertex", 4);
  if (!values) return;
  const Vec3d wanted = Vec3d::from(&(*values)[1]);
  double least = INFINITY;
  for (size_t call = 0; call < example.calls.size(); ++call) {
    if (!example.calls[call].mesh) continue;
    for (const Face& face : example.calls[call].mesh->faces) {
      for (const Vec3d corner : face.corners) {
        const double distance =
            1000 * std::abs(values->front() - static_cast<double>(call + 1)) + length(corner - wanted);
        if (distance < least) example.vertex = {call, corner};
        least = std::min(least, distance);
      }
    }
  }
  if (least > 1e-3) settings.faults.emplace_back("there is no such vertex, so the nearest is followed");
}

void take_orbits(Settings& settings, Example& example) {
  for (const auto& [name, orbit] : named_orbits(example)) {
    const auto values = settings.take(name, 3);
    if (!values) continue;
    orbit->dragged =
        Point{std::remainder((*values)[0], 360), std::remainder((*values)[1], 360)} * Orbit::kUnitsPerDegree;
    orbit->zoom = std::clamp((*values)[2], Orbit::kLeastZoom, Orbit::kMostZoom);
    settings.note_change(name + std::string("'s zoom"), (*values)[2], orbit->zoom);
  }
}

}  // namespace

std::string Explorer::link() {
  Example& shown = example();
  std::string text = "page=" + std::to_string(page_ + 1) + "&example=" + std::to_string(page().shown + 1);
  const auto add = [&text](const std::string& name, const Values& values) {
    text += "&" + name + "=" + joined(values);
  };
  const auto counted = [](size_t index) { return static_cast<double>(index + 1); };

  for (const auto& [name, number] : named_numbers(shown)) {
    if (number->value != number->initial) add(name, {number->value});
  }
  for (size_t call = 0; call < shown.calls.size(); ++call) {
    const std::optional<Mat4d>& matrix = shown.calls[call].edited;
    if (!matrix) continue;
    Values entries;
    for (int i = 0; i < 16; ++i) entries.push_back((*matrix)(i / 4, i % 4));
    add(matrix_name(call), entries);
  }
  if (shown.selected != shown.call_with(shown.focus)) add("call", {counted(shown.selected)});
  if (const auto [call, p] = shown.vertex; shown.vertex != shown.landmark())
    add("vertex", {counted(call), p.x, p.y, p.z});
  for (const auto& [name, orbit] : named_orbits(shown)) {
    const Point turn = orbit->dragged * (1 / Orbit::kUnitsPerDegree);
    const Values values = {std::remainder(turn.x, 360), std::remainder(turn.y, 360), orbit->zoom};
    if (joined(values) != "0,0,1") add(name, values);
  }
  if (enlarged_) add("enlarge", {counted(*enlarged_)});
  return text;
}

std::vector<std::string> Explorer::open_link(std::string_view link) {
  Settings settings(link);
  typing_.close();
  choosing_ = false;
  open_page(settings.take_index("page", kPages).value_or(0));
  open_example(settings.take_index("example", page().examples.size()).value_or(make_page(page_).shown));
  reset();
  take_numbers(settings, example());
  take_matrices(settings, example());
  take_vertex(settings, example());
  take_orbits(settings, example());
  example().selected = settings.take_index("call", example().calls.size()).value_or(example().selected);
  enlarged_ = settings.take_index("enlarge", kPanels);
  settings.note_the_rest();
  return settings.faults;
}

}  // namespace pinhole::explorer
