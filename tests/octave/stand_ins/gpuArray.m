classdef gpuArray
    properties
        value
    end

    methods
        function object = gpuArray(value)
            object.value = value;
        end

        function value = gather(object)
            value = object.value;
        end
    end
end
