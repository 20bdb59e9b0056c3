function y = bitrevorder (~)
  y = "inner";
endfunction
