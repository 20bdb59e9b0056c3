## Sets or removes the autoloads of the two drop-ins, for PKG_ADD and PKG_DEL. Those run in the
## user's workspace, where any name may be a variable, so they use none but this one.
##
## An autoload outranks the path, so the drop-ins stay in force after `pkg load signal`. Its file has
## no folder, so that Octave looks along the path, and it lapses even where no PKG_DEL is run.

function autoloads (is_wanted)
  ## Octave 11 records even a warning that is off.
  [users_warning{1:2}] = lastwarn ();
  try
    set_or_remove (is_wanted);
    lastwarn (users_warning{:});
  catch problem
    warning ("digitrev:notBuilt", "digitrev: the drop-ins follow the path: %s", problem.message);
  end_try_catch
  ## Windows cannot replace or remove a file that is loaded.
  clear ("-f", "__digitrev_autoload__");
endfunction

function set_or_remove (is_wanted)
  ## Only a build that can give way to the user's functions has this file.
  folder = fileparts (fileparts (mfilename ("fullpath")));
  if (! isfile (fullfile (folder, "__digitrev_autoload__.oct")))
    return;
  endif
  warning ("off", "Octave:autoload-relative-file-name", "local");
  known = autoload ();
  for name = {"bitrevorder", "digitrevorder"}
    file = [name{1} ".oct"];
    ## A user's own autoload is left alone.
    present = {known(strcmp ({known.function}, name{1})).file};
    if (is_wanted && isempty (present))
      wait_until_old (fullfile (folder, file));
      __digitrev_autoload__ (name{1}, true);
    elseif (! is_wanted && any (strcmp (present, file)))
      __digitrev_autoload__ (name{1}, false);
    endif
  endfor
endfunction

## Octave goes on reloading a file unless it was written before the second in which it is loaded.
## That would look like `clear`, and could cost the user's function its persistent variables.
function wait_until_old (file)
  old_from = floor (stat (file).mtime) + 1;
  if (old_from > time () + 2)
    error ("%s is dated in the future", file);
  endif
  while (time () < old_from)
  endwhile
endfunction
