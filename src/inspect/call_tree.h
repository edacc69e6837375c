// A frame's calls as the rows of a tree, whose branches are matrix pushes, display lists and debug groups.
#pragma once

#include "inspect/json.h"

namespace pinhole::inspect {

struct Row {
  const char* kind;  // step, call, group, note, warning or error
  std::string text;
  int index = -1;  // of a step or of a matrix call
  int parent = -1, repeats = 1;
};

class CallTree {
 public:
  // Branches of different kinds need not nest, so each is closed by what opened it.
  struct Opener {
    const void* context;
    int stack;

    bool operator==(const Opener&) const = default;
  };

  // A message that is the same as the row before it only counts as a repeat.
  void add(Row row);
  void open(Opener opener, std::string text);
  // False if it has no branch open.
  bool close(Opener opener);

  // Changes with each of those.
  uint64_t version() const { return version_; }

  bool left_some_out() const { return left_some_out_; }
  Json json() const;

 private:
  std::vector<Row> rows_;
  std::vector<std::pair<Opener, int>> open_;  // with their rows
  uint64_t version_ = 0;
  bool left_some_out_ = false;
};

}  // namespace pinhole::inspect
