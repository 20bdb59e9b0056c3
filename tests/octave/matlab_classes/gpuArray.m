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

        function object = double(object)
            % It stays on the GPU.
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
