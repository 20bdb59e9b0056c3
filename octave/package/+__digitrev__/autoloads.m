## Sets or removes the autoloads of the two drop-ins, for PKG_ADD and PKG_DEL.
##
## An autoload outranks the path, so they stay in force after `pkg load signal`. Its file has no
## folder, so that Octave looks along the path, and it lapses even where no PKG_DEL is run.

function autoloads (is_wanted)
  warning ("off", "Octave:autoload-relative-file-name", "local");
  known = autoload ();
  for name = {"bitrevorder", "digitrevorder"}
    file = [name{1} ".oct"];
    present = {known(strcmp ({known.function}, name{1})).file};
    ## A user's own autoload is left alone.
    if (is_wanted && isempty (present))
      ## Called from this file, `autoload` would put our folder in front.
      evalin ("base", sprintf ('autoload ("%s", "%s");', name{1}, file));
    elseif (! is_wanted && any (strcmp (present, file)))
      autoload (name{1}, file, "remove");
    endif
  endfor
endfunction
