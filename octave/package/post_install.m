## Run by `pkg install`. The drop-ins so far follow the path like any function. This puts the build
## that has the autoloads in their place, if it was compiled and it works in this Octave.

function post_install (desc)
  config = @__octave_config_info__;
  folder = fullfile (desc.archprefix, [config("canonical_host_type") "-" config("api_version")]);
  oct = @(name) fullfile (folder, [name ".oct"]);
  if (isfile (oct ("untried")))
    ## The autoloads' own file comes last and goes first, so they never lack what gives way to users.
    replace_drop_ins (oct, "untried");
    rename (oct ("untried"), oct ("__digitrev_autoload__"));
    if (passes_trial (folder))
      return;
    endif
    unlink (oct ("__digitrev_autoload__"));
    replace_drop_ins (oct, "dfp");
  endif
  disp ("digitrev: in this Octave the drop-ins follow the path, so load digitrev after signal.");
endfunction

function replace_drop_ins (oct, source)
  for name = {"bitrevorder", "digitrevorder"}
    unlink (oct (name{1}));
    assert (copyfile (oct (source), oct (name{1})));
  endfor
endfunction

## In another Octave, as the build may not load, or may crash.
function passes = passes_trial (folder)
  octave = fullfile (OCTAVE_EXEC_HOME (), "bin", "octave-cli");
  command = '"%s" --norc --quiet --no-history src/trial/run_trial.m "%s" 2>&1';
  [status, ~] = system (sprintf (command, octave, folder));
  passes = (status == 0);
endfunction
