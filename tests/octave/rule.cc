// Tries the rule for Octave's path on every order of up to seven folders, with each one fixed.

#include "watch/rule.h"

#include <cstdio>
#include <cstdlib>
#include <map>

// A folder's name is one letter, and so a path is a string. The drop-ins of homes H and I are h and
// i.
static const std::map<char, role> ROLES = {
    {'a', role::other}, {'b', role::other}, {'S', role::signal},   {'T', role::signal},
    {'H', role::home},  {'I', role::home},  {'h', role::drop_ins}, {'i', role::drop_ins}};
static const size_t NONE = std::string::npos;

static std::string without(std::string path, const std::string &names) {
  for (size_t place; (place = path.find_first_of(names)) != NONE;) path.erase(place, 1);
  return path;
}

// The path that the rule asks for.
static std::string wanted(const std::string &path, const std::string &ours) {
  if (ours.empty()) return without(path, "hi");
  const bool has_signal = path.find_first_of("ST") != NONE;
  const bool is_behind = path.find(ours) != NONE && path.find(ours) > path.find_first_of("HI");
  if (!has_signal && is_behind) return without(path, without("hi", ours));
  std::string rest = without(path, "hi");
  return rest.insert(rest.find_first_of(has_signal ? "ST" : "HI"), ours);
}

static bool is_obeyed(const std::string &before, char fixed) {
  std::vector<folder> folders;
  for (const char name : before) folders.push_back({{name}, ROLES.at(name), name == fixed});
  const size_t home = before.find_first_of("HI");
  const std::string ours = home == NONE ? "" : before[home] == 'H' ? "h" : "i";

  // A loop at the fixed folder must have the same ones still before it, at every step.
  const auto unvisited = [&](const std::string &path) {
    std::string rest = without(path.substr(std::min(path.find(fixed), path.size())), "hi");
    std::sort(rest.begin(), rest.end());
    return rest;
  };
  std::string path = before;
  for (const change &one : changes_for(folders, ours)) {
    path = without(path, one.name);
    if (one.what != action::remove)
      path.insert(one.what == action::to_end ? path.size() : 0, one.name);
    if (one.name[0] == fixed || unvisited(path) != unvisited(before)) return false;
  }
  return path == wanted(before, ours);
}

// Tries `path` and every longer one that begins with it, and counts them.
static int try_from(const std::string &path) {
  // The drop-ins have no PKG_ADD, and their hook changes nothing.
  for (const char fixed : without(path, "hi") + '-') {
    if (is_obeyed(path, fixed)) continue;
    std::printf("wrong for the path %s, with %c fixed\n", path.c_str(), fixed);
    std::exit(1);
  }
  int count = 1;
  for (const auto &entry : ROLES)
    if (path.size() < 7 && path.find(entry.first) == NONE) count += try_from(path + entry.first);
  return count;
}

int main() { std::printf("ok: %d paths\n", try_from("")); }
