// Finds each group's folder as cgroups(7) and proc(5) describe, and reads the quotas from there up to the mount.
#include "os/posix/cpu_quota.h"

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <memory>
#include <vector>

namespace pinhole::os {
namespace {

using std::string;
using Strings = std::vector<string>;

Strings split(const string& text, char separator) {
  Strings parts(1);
  for (const char letter : text) letter == separator ? void(parts.emplace_back()) : parts.back().push_back(letter);
  return parts;
}

// One empty line if there is no such file.
Strings lines_of(const string& path) {
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "re"), std::fclose);
  string text;
  for (int letter = 0; file && (letter = std::getc(file.get())) != EOF;) text += static_cast<char>(letter);
  return split(text, '\n');
}

bool names_cpu(const string& list) { return std::ranges::count(split(list, ','), "cpu") > 0; }

// From lines such as "3:cpu,cpuacct:/path" in version 1, and "0::/path" in version 2.
string own_group(const Strings& memberships, bool version_1) {
  for (const string& line : memberships) {
    const Strings fields = split(line, ':');
    if (fields.size() < 3 || !(version_1 ? names_cpu(fields[1]) : fields[1].empty())) continue;
    return line.substr(fields[0].size() + fields[1].size() + 2);
  }
  return "";
}

std::optional<long> quota_of(const string& folder, bool version_1) {
  const string text = version_1
                          ? lines_of(folder + "/cpu.cfs_quota_us")[0] + " " + lines_of(folder + "/cpu.cfs_period_us")[0]
                          : lines_of(folder + "/cpu.max")[0];
  char* rest = nullptr;
  const long time = std::strtol(text.c_str(), &rest, 10), period = std::strtol(rest, nullptr, 10);
  return time > 0 && period > 0 ? std::optional((time - 1) / period + 1) : std::nullopt;
}

}  // namespace

std::optional<long> processors_in_quota(const string& proc) {
  const Strings memberships = lines_of(proc + "/cgroup");
  std::optional<long> least;
  for (const string& line : lines_of(proc + "/mountinfo")) {
    // "ID PARENT DEVICE GROUP FOLDER OPTIONS... - TYPE SOURCE OPTIONS", where GROUP is the one that is mounted.
    const Strings fields = split(line, ' ');
    if (fields.size() < 10) continue;
    const bool version_1 = fields.end()[-3] == "cgroup" && names_cpu(fields.back());
    if (!version_1 && fields.end()[-3] != "cgroup2") continue;
    const string top = fields[3] == "/" ? "" : fields[3], own = own_group(memberships, version_1);
    const string& mount = fields[4];
    string folder = mount;
    if ((own + "/").starts_with(top + "/")) folder += own.substr(top.size());
    for (; folder.size() >= mount.size() && folder.find('/') != string::npos; folder.erase(folder.rfind('/'))) {
      if (const auto quota = quota_of(folder, version_1)) least = std::min(*quota, least.value_or(*quota));
    }
  }
  return least;
}

}  // namespace pinhole::os
