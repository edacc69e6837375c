// Control groups as Docker, Kubernetes and systemd lay them out.
#include <unistd.h>

#include <filesystem>
#include <fstream>

#include "os/posix/cpu_quota.h"
#include "support/catch.h"

namespace {

namespace fs = std::filesystem;

class Machine {
 public:
  explicit Machine(const char* memberships) { write("cgroup", memberships); }
  ~Machine() { fs::remove_all(root_); }

  Machine& mount(const std::string& group, const std::string& folder, const std::string& kind) {
    return write("mountinfo",
                 "30 25 0:26 " + group + " " + (root_ / folder).string() + " rw shared:4 - " + kind + "\n");
  }
  Machine& version_1(const std::string& folder, const char* time) {
    return write(folder + "/cpu.cfs_quota_us", time).write(folder + "/cpu.cfs_period_us", "100000\n");
  }
  Machine& write(const std::string& name, const std::string& text) {
    fs::create_directories((root_ / name).parent_path());
    std::ofstream(root_ / name, std::ios::app) << text;
    return *this;
  }

  long processors() const { return pinhole::os::processors_in_quota(root_).value_or(0); }

 private:
  fs::path root_ = fs::temp_directory_path() / ("pinhole-groups-" + std::to_string(getpid()));
};

}  // namespace

TEST_CASE("Version 2: the tightest quota above the process counts, wherever its line is") {
  Machine machine("1:name=systemd:/other\n0::/pods/a:b/c\n");
  machine.mount("/", "unified", "cgroup2 cgroup2 rw").write("unified/pods/a:b/c/cpu.max", "max 100000\n");
  CHECK(machine.write("unified/other/cpu.max", "100000 100000\n").processors() == 0);
  CHECK(machine.write("unified/pods/cpu.max", "800000 100000\n").processors() == 8);
  CHECK(machine.write("unified/pods/a:b/cpu.max", "250000 100000\n").processors() == 3);
}

TEST_CASE("Version 1: a quota below the root counts, and not one of cpuset's group") {
  Machine machine("5:cpuset:/other\n4:cpu,cpuacct:/slice/job\n0::/\n");
  machine.mount("/", "set", "cgroup cgroup rw,cpuset").mount("/", "cpu,cpuacct", "cgroup cgroup rw,cpu,cpuacct");
  CHECK(machine.version_1("cpu,cpuacct", "-1\n").version_1("cpu,cpuacct/other", "100000\n").processors() == 0);
  CHECK(machine.version_1("cpu,cpuacct/slice/job", "400000\n").processors() == 4);
}

TEST_CASE("A container may have its own group mounted as the root") {
  Machine machine("4:cpu:/docker/abc/inner\n");
  CHECK(machine.mount("/docker/abc", "cpu", "cgroup cgroup rw,cpu").version_1("cpu", "600000\n").processors() == 6);
  CHECK(machine.version_1("cpu/inner", "50000\n").processors() == 1);
}

TEST_CASE("With no control groups there is no quota") { CHECK(Machine("nonsense\n").processors() == 0); }
