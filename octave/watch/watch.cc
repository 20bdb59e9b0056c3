// Hooks into Octave's path, to apply rule.h whenever signal or digitrev comes or leaves.
// It calls no .m file, as any of those may be the user's own.

#include <octave/oct.h>
// The rest of Octave's headers need the one above.
#include <octave/interpreter.h>
#include <octave/oct-shlib.h>
#include <octave/pt-eval.h>

#include "roles.h"
#include "trial.h"

namespace {

using hook = std::function<void(const std::string &)>;

// A change to the path whose hook is running, and may run that script of the folder.
struct event {
  std::string folder, script;
  bool is_leaving;
};

std::string add_script(const std::string &folder) {
  return octave::sys::file_ops::concat(folder, "PKG_ADD");
}

// The functions and scripts that are running, innermost first.
std::vector<std::string> callers(octave::interpreter &session) {
  const Cell frames = session.get_evaluator().backtrace().contents("name");
  std::vector<std::string> names;
  for (octave_idx_type k = 0; k < frames.numel(); k++) names.push_back(frames(k).string_value());
  return names;
}

// `pkg install` adds our folder for a moment, to index its help. In an upgrade, the library in
// memory is then still the earlier release's, so the functions cannot run.
bool is_indexing_help(octave::interpreter &session) {
  const auto names = callers(session);
  return std::count(names.begin(), names.end(), "doc_cache_create") > 0;
}

// The events whose scripts are running, innermost first. Our own hooks could not tell, as some may
// have begun before this file was loaded.
std::list<event> running_scripts(octave::interpreter &session) {
  std::list<event> events;
  for (const std::string &script : callers(session)) {
    const std::string file = octave::sys::file_ops::tail(script);
    if (file == "PKG_ADD" || file == "PKG_DEL")
      events.push_back({octave::sys::file_ops::dirname(script), script, file == "PKG_DEL"});
  }
  return events;
}

// `events` has at least one. Each but the last was caused by the script of the next.
void apply_rule(octave::interpreter &session, const std::list<event> &events) {
  // Octave moves "." to the front at every change, which it cannot survive within the hook for ".".
  if (events.front().folder == ".") return;
  octave::load_path &path = session.get_load_path();
  std::list<std::string> names = path.dir_list();
  names.remove(".");
  // `rmpath` holds on to a folder that is leaving, so that must not move.
  for (const event &one : events) {
    if (one.is_leaving)
      names.remove_if([&](const std::string &name) { return is_same_folder(name, one.folder); });
  }

  // `path(p)` runs the hooks in a loop, and so may be at the folder of the outermost event.
  std::vector<folder> folders;
  for (const std::string &name : names)
    folders.push_back({name, role_of(name), add_script(name) == events.back().script});
  const auto home = std::find_if(names.begin(), names.end(), is_home);
  // Drop-ins that do not run would hide signal's working ones.
  const bool is_usable =
      home != names.end() && functions_run(session, octave::sys::canonicalize_file_name(*home));
  const std::string drop_ins = is_usable ? drop_ins_of(*home) : "";

  for (const change &one : changes_for(folders, drop_ins)) {
    switch (one.what) {
      case action::to_front: path.prepend(one.name); break;
      case action::to_end: path.append(one.name); break;
      case action::remove: path.remove(one.name); break;
    }
  }
}

// `before` and `changed` are copies, as a PKG_ADD may replace the hook that is running.
void on_change(octave::interpreter &session, hook before, std::string changed, bool is_leaving) {
  if (before) before(changed);
  if (!is_home(changed) && !is_signal(changed)) return;
  std::list<event> events = {{changed, add_script(changed), is_leaving}};
  // `path(p)` has made every folder anew, so whatever led up to it no longer counts.
  const octave_function *cause = session.get_evaluator().current_function();
  if (!cause || cause->name() != "path") events.splice(events.end(), running_scripts(session));
  apply_rule(session, events);
}

// Chains our hook to Octave's. It keeps `token` for as long as Octave keeps the hook.
void watch(octave::interpreter &session, bool is_leaving, std::shared_ptr<void> token = nullptr) {
  octave::load_path &path = session.get_load_path();
  const hook before = is_leaving ? path.get_remove_hook() : path.get_add_hook();
  const hook ours = [&session, before, is_leaving, token](const std::string &changed) {
    on_change(session, before, changed, is_leaving);
  };
  is_leaving ? path.set_remove_hook(ours) : path.set_add_hook(ours);
}

}  // namespace

DEFMETHOD_DLD(__digitrev_watch__, session, inputs, , "Private. With an input, it only loads.") {
  // Never freed, as the hooks would crash Octave if this file were unloaded. Locking the function
  // is not enough: Octave reloads even a locked file if it seems new.
  static const octave::dynamic_library *pinned = nullptr;
  if (inputs.length() > 0 || is_indexing_help(session)) return {};
  const std::string file = session.get_evaluator().current_function()->fcn_file_name();
  try_functions(session, octave::sys::file_ops::dirname(file));
  if (pinned) return {};
  pinned = new octave::dynamic_library(file, false);
  // At start-up Octave drops the add hook once its first path is set, so we then watch again.
  const auto again = [&session](void *) { watch(session, false); };
  watch(session, false, octave_initialized ? nullptr : std::shared_ptr<void>(nullptr, again));
  watch(session, true);
  // Our own PKG_ADD is running, from a hook that is not ours.
  const std::list<event> events = running_scripts(session);
  if (!events.empty()) apply_rule(session, events);
  return {};
}
