% The full suite on the installed package. It needs signal.
pkg('load', 'digitrev');
addpath(fullfile(fileparts(fileparts(mfilename('fullpath'))), 'm'));
run_suite(fileparts(which('dfp')), 'oct');
disp('All ran');
