// The one rule for Octave's path, as a pure function. tests/octave/rule.cc tries it on every short
// path.
//
// The folder `drop-ins` stands just before signal's folder, so that our bitrevorder and
// digitrevorder run exactly where signal's would. Without signal it stands just before our own
// folder, unless it is already further back: moving forward could hide a function of the user's.

#ifndef DIGITREV_RULE_H
#define DIGITREV_RULE_H

#include <algorithm>
#include <string>
#include <vector>

// A home has digitrev's other functions, and the subfolder `drop-ins`. Of several homes, or several
// copies of signal, the first counts.
enum class role { other, signal, home, drop_ins };

struct folder {
  std::string name;
  role is;
  // Whether Octave may be in a loop over the path, and has reached this folder. At most one is so.
  // Moving it would crash Octave, and moving another past it would skip or repeat a PKG_ADD.
  bool is_fixed;
};

// All that Octave can do with a folder. The first two also add one that is new.
enum class action { to_front, to_end, remove };

struct change {
  action what;
  std::string name;
};

// What makes `path` obey the rule, while all other folders keep their order. `ours` names the
// drop-ins of the first home, and is empty if there is none.
inline std::vector<change> changes_for(const std::vector<folder> &path, const std::string &ours) {
  std::vector<change> changes;
  for (const folder &one : path)
    if (one.is == role::drop_ins && one.name != ours) changes.push_back({action::remove, one.name});
  if (ours.empty()) return changes;

  const auto first = [&](auto test) { return std::find_if(path.begin(), path.end(), test); };
  const auto home = first([](const folder &one) { return one.is == role::home; });
  const auto signal = first([](const folder &one) { return one.is == role::signal; });
  const auto now = first([&](const folder &one) { return one.name == ours; });
  const bool has_signal = signal != path.end();
  const auto next = has_signal ? signal : home;
  if (now != path.end() && (now + 1 == next || (!has_signal && now > home))) return changes;

  // To open a place before `next`, all the folders on one side of it go to their end of the path.
  if (first([](const folder &one) { return one.is_fixed; }) >= next) {
    changes.push_back({action::to_front, ours});
    for (auto one = std::make_reverse_iterator(next); one != path.rend(); ++one)
      if (one->is != role::drop_ins) changes.push_back({action::to_front, one->name});
  } else {
    changes.push_back({action::to_end, ours});
    for (auto one = next; one != path.end(); ++one)
      if (one->is != role::drop_ins) changes.push_back({action::to_end, one->name});
  }
  return changes;
}

#endif
