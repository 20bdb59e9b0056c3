## Run by `pkg install`. Only __digitrev_watch__ puts the folder drop-ins on the path. If that does not
## load, the two drop-ins move up beside the other functions, and follow the path as those do.

function post_install (desc)
  config = @__octave_config_info__;
  folder = fullfile (desc.archprefix, [config("canonical_host_type") "-" config("api_version")]);
  earlier = cd (folder);
  clear ("-f", "__digitrev_watch__");
  try
    __digitrev_watch__ ("only load");
    clear ("-f", "__digitrev_watch__");
  catch
    [~] = unlink ("PKG_ADD");
    [~] = unlink ("__digitrev_watch__.oct");
    for file = {"bitrevorder.oct", "digitrevorder.oct"}
      rename (["drop-ins/" file{1}], file{1});
    endfor
    confirm_recursive_rmdir (false, "local");
    rmdir ("drop-ins", "s");
    disp ("digitrev: this Octave cannot keep digitrev before signal on the path, so load digitrev after signal.");
  end_try_catch
  cd (earlier);
endfunction
