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
    end
end
