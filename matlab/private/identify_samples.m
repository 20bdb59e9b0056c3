function frame = identify_samples(frame, x, y)
    % Gives the frame these samples: two columns of finite doubles, of which neither is all zero.
    frame.given = struct('x', x, 'y', y);
    % With parts of at most 1, no square overflows.
    frame.x_scale = max(abs([real(x); imag(x)]));
    frame.y_scale = max(abs([real(y); imag(y)]));
    frame.x = x / frame.x_scale;
    frame.y = y / frame.y_scale;
    frame.is_real = ~any(imag(frame.x));
end
