## Run by `pkg install`, once the files are in their places.

function post_install (desc)
  config = @__octave_config_info__;
  octave_kind = [config("canonical_host_type") "-" config("api_version")];
  earlier = cd (fullfile (desc.archprefix, octave_kind));
  unwind_protect
    check_that_functions_load ();
    fall_back_unless_watcher_loads ();
  unwind_protect_cleanup
    cd (earlier);
  end_unwind_protect
endfunction

function check_that_functions_load ()
  clear ("-f", "mkCAPF");
  try
    mkCAPF (2);
  catch problem
    ## An earlier release's library may be in memory until Octave restarts.
    if (! strcmp (problem.identifier, "digitrev:incompatibleLibrary"))
      error ("digitrev:notBuilt", "digitrev: the compiled files do not load.\n%s\n", problem.message);
    endif
  end_try_catch
  clear ("-f", "mkCAPF");
endfunction

## Only __digitrev_watch__ puts the folder drop-ins on the path. Without it, the two drop-ins move up
## beside the other functions, and follow the path as those do.
function fall_back_unless_watcher_loads ()
  clear ("-f", "__digitrev_watch__");
  try
    __digitrev_watch__ ("only load");
    clear ("-f", "__digitrev_watch__");
  catch problem
    disp ("digitrev: this Octave cannot keep digitrev before signal on the path, so load digitrev after signal.");
    was_compiled = unlink_if_there ("__digitrev_watch__.oct");
    disp (merge (was_compiled, problem.message, "pkg install -verbose shows the compiler's reason."));
    unlink_if_there ("PKG_ADD");
    for file = {"bitrevorder.oct", "digitrevorder.oct"}
      rename (["drop-ins/" file{1}], file{1});
    endfor
    confirm_recursive_rmdir (false, "local");
    rmdir ("drop-ins", "s");
  end_try_catch
endfunction

function was_there = unlink_if_there (file)
  status = unlink (file);
  was_there = status == 0;
endfunction
