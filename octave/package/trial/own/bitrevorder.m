function y = bitrevorder (~)
  y = "own";
endfunction
