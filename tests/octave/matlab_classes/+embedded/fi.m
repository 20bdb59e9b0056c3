classdef fi
    properties
        value
    end

    methods
        function object = fi(value)
            object.value = value;
        end

        function value = double(object)
            value = object.value;
        end

        function answer = isnumeric(~)
            answer = true;
        end

        function answer = isvector(object)
            answer = isvector(object.value);
        end

        function count = numel(object)
            count = numel(object.value);
        end
    end
end
