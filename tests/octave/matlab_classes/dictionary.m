classdef dictionary
    methods
        function value = subsref(object, reference)
            % Only the key 1 is there.
            assert(all([reference.subs{:}] == 1));
            value = object;
        end
    end
end
