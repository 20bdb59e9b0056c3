## Run by `pkg install`, before it compiles anything or deletes an installed digitrev.

function pre_install (desc)
  if (on_uninstall (desc))
    disp ("digitrev: restart Octave after this installation, as the earlier files are still in its memory.");
    ## Until then, Octave would say so again for each file, with a stack trace.
    warning ("off", "Octave:library-reload");
  endif
endfunction
