function ratio = over(seconds, first, second)
    % The time of one contender of a race over another's: the median of the rounds, as neighbours in
    % time meet the same noise.
    ratios = seconds(:, first) ./ seconds(:, second);
    ratio = NaN;
    if ~all(isnan(ratios))
        ratio = median(ratios(~isnan(ratios)));
    end
end
