## Private. Run by `pkg load`, which would say nothing if the folder of compiled files were missing, or
## were for another Octave. So this does not wait for that folder's PKG_ADD, and starts the watcher by its
## full name. The watcher then tries the functions.

function __digitrev_load__ ()
  ## path(p) and `pkg install` run PKG_ADD too, and this must call no .m file there.
  if (! any (strcmp ({dbstack().name}, "load_packages")))
    return;
  endif
  config = @__octave_config_info__;
  octave_kind = [config("canonical_host_type") "-" config("api_version")];
  folder = [pkg("list", "digitrev"){1}.archprefix filesep() octave_kind filesep()];
  try
    if (exist ([folder "drop-ins"], "dir"))
      call_from (folder, "__digitrev_watch__");
    else
      ## post_install.m has moved them up, as there is no watcher.
      [~] = call_from (folder, "bitrevorder", 1);
      [~] = call_from (folder, "digitrevorder", 1, 2);
    endif
  catch
    __digitrev_not_loaded__ (true);
  end_try_catch
endfunction

function varargout = call_from (folder, name, varargin)
  file = [folder name ".oct"];
  ## Octave would go on to look along the path.
  if (! exist (file, "file"))
    error ("There is no %s", file);
  endif
  autoload (name, file);
  unwind_protect
    [varargout{1:nargout}] = feval (name, varargin{:});
  unwind_protect_cleanup
    autoload (name, file, "remove");
  end_unwind_protect
endfunction
