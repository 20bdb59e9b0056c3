## Run by `pkg` before it deletes an installed digitrev. Windows cannot delete a loaded file, and `pkg`
## would stop half way. IS_LOADED is for pre_install.m, as `pkg` keeps no helper beside this file.

function is_loaded = on_uninstall (desc)
  ## The watcher stays in memory after `pkg unload` and `clear all`, and so does its name in this table.
  try
    is_loaded = isstruct (__dump_symtab_info__ ("__digitrev_watch__"));
  catch
    is_loaded = any (cellfun (@(one) strcmp (one.name, desc.name) && one.loaded, pkg ("list")));
  end_try_catch
  if (is_loaded && ispc () && ! isempty (pkg ("list", desc.name)))
    ## `pkg` has left the user's folder, and would not go back.
    evalin ("caller", "cd (wd);", "");
    error ("digitrev:inUse", "%s\n", ["digitrev: Windows cannot delete files that are in use. Restart " ...
           "Octave with --norc, and give this command before any pkg load."]);
  endif
endfunction
