## Private. Gives the warning that the compiled files do not run, with the last error as its reason.
## It calls only built-in functions, as any other may be the user's own.

function __digitrev_not_loaded__ (is_asked_again = false)
  ## Each path(p) runs PKG_ADD again, but only `pkg load` asks for digitrev again.
  persistent has_warned = false;
  mlock ();
  if (has_warned && ! is_asked_again)
    return;
  endif
  has_warned = true;

  ## An installed package keeps its compiled files in a folder of their own.
  here = mfilename ("fullpath")(1:end - numel (mfilename ()));
  if (exist ([here "digitrev.oct"], "file") && exist ([here "digitrev_identify.m"], "file"))
    cure = "run make clean and then make in the clone";
  else
    cure = "run pkg install on digitrev's archive again";
  endif
  ## The last newline keeps Octave from printing a stack trace.
  warning ("digitrev:notBuilt", ["digitrev: its compiled files are missing or do not load, so its bitrevorder " ...
           "and digitrevorder are not in use.\n%s\nTo mend that, %s, and restart Octave.\n"], lasterr (), cure);
endfunction
