classdef Silent
    % A broken class, whose `subsref`, and perhaps `size`, return nothing at all.

    properties
        has_size
    end

    methods
        function object = Silent(has_size)
            object.has_size = has_size;
        end

        function varargout = size(object)
            varargout = repmat({[1 4]}, 1, object.has_size);
        end

        function varargout = subsref(~, ~)
            varargout = {};
        end
    end
end
