classdef Boxed
    % Keeps its data inside, as fi does: to the host it is one object, whatever its `size` says.

    properties
        data
        claimed_size
    end

    methods

        function box = Boxed(data, claimed_size)
            box.data = data;
            box.claimed_size = size(data);
            if nargin > 1
                box.claimed_size = claimed_size;
            end
        end

        function lengths = size(box)
            lengths = box.claimed_size;
        end

        function part = subsref(box, reference)
            assert(strcmp(reference.type, '()'));
            part = Boxed(subsref(box.data, reference));
        end

        function data = unbox(box)
            data = box.data;
        end

    end
end
