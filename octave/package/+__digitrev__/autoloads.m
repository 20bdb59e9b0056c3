## Sets or removes the autoloads of the two drop-ins, for PKG_ADD and PKG_DEL. Those run in the
## user's workspace, where any name may be a variable, so they use none but this one.
##
## An autoload outranks the path, so the drop-ins stay in force after `pkg load signal`. Its file has
## no folder, so that Octave looks along the path, and it lapses even where no PKG_DEL is run.

function autoloads (is_wanted)
  ## Only a build that can give way to the user's functions has this file.
  folder = fileparts (fileparts (mfilename ("fullpath")));
  if (! isfile (fullfile (folder, "__digitrev_autoload__.oct")))
    return;
  endif
  warning ("off", "Octave:autoload-relative-file-name", "local");
  known = autoload ();
  try
    for name = {"bitrevorder", "digitrevorder"}
      ## A user's own autoload is left alone.
      present = {known(strcmp ({known.function}, name{1})).file};
      if (is_wanted && isempty (present) || ! is_wanted && any (strcmp (present, [name{1} ".oct"])))
        __digitrev_autoload__ (name{1}, is_wanted);
      endif
    endfor
  catch problem
    warning ("digitrev:notBuilt", "digitrev: the drop-ins follow the path: %s", problem.message);
  end_try_catch
  ## Windows cannot replace or remove a file that is loaded.
  clear ("-f", "__digitrev_autoload__");
endfunction
