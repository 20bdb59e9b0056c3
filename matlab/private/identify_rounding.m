function [most_misfit, steps] = identify_rounding(frame, order, view)
    % The largest misfit that rounding explains. STEPS is the rms of the real and imaginary parts of
    % y, without bin 0, if y holds whole numbers. Otherwise it is Inf.
    [y, steps] = deal(frame.given.y, Inf);
    % Beyond flintmax every double is whole, and that says nothing of the core.
    if all(y == round(y)) && frame.y_scale <= flintmax()
        moved = 1:prod(order.output);
        y(moved) = digitrev(y(moved), order.output);
        steps = sqrt(mean(abs(y(frame.is_compared(:, view))).^2) / 2);
    end
    % Healthy fixed-point cores were within 5 steps.
    most_misfit = max(0.01, 8 / steps);
end
