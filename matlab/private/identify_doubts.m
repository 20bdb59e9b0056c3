function sentences = identify_doubts(frame, verdict, misfit)
    % The reasons not to trust a description that fits with this MISFIT.
    sentences = {};
    unlike_noise = identify_unlike_noise(frame);
    if ~isempty(unlike_noise)
        sentences{end + 1} = [unlike_noise ' So the result may be wrong.'];
    end
    if misfit > identify_rounding(frame, verdict.order, verdict.fitting_views(1))
        sentences{end + 1} = sprintf(['The misfit of %.2g is more than rounding, so this does ' ...
                                      'not describe all that the core does.'], misfit);
    end
    % A real x cannot tell an inverse from a conjugate, so a whole spectrum's views fit in pairs.
    if numel(verdict.fitting_views) > 1 + (frame.is_real && ~frame.is_half)
        sentences{end + 1} = ['Other descriptions fit this frame too. Complex noise tells them ' ...
                              'apart.'];
    end
end
