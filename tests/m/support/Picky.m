classdef Picky
    % An array inside an object whose parentheses have habits. HABITS is a text of these words:
    %   one, two    It refuses any other number of subscripts.
    %   careless    It ignores all subscripts but the first.
    %   bare        It returns the elements themselves, not an object.
    %   evaluates   With one subscript it is a function: the polynomial of its elements.
    %   stale       Its size is always the one that it began with.
    %   uncounted   Its `numel` is the host's own, 1.
    %   unsized     Its `size` is the host's own, 1-by-1.
    % Its `size` and `numel` pass through CONVERT, if that is given.

    properties
        data
        habits
        convert
        first_size
    end

    methods

        function object = Picky(data, habits, convert)
            object.convert = @double;
            if nargin > 2
                object.convert = convert;
            end
            object.data = data;
            object.habits = habits;
            object.first_size = size(data);
        end

        function answer = has(object, habit)
            answer = ~isempty(strfind(object.habits, habit));
        end

        function lengths = size(object)
            lengths = size(object.data);
            if has(object, 'unsized')
                lengths = [1 1];
            elseif has(object, 'stale')
                lengths = object.first_size;
            end
            lengths = feval(object.convert, lengths);
        end

        function count = numel(object, varargin)
            count = 1;
            if nargin == 1 && ~has(object, 'uncounted')
                count = feval(object.convert, numel(object.data));
            end
        end

        function varargout = subsref(object, reference)
            subscripts = reference.subs;
            assert(~has(object, 'one') || numel(subscripts) == 1, 'one subscript, please');
            assert(~has(object, 'two') || numel(subscripts) == 2, 'two subscripts, please');
            if has(object, 'careless')
                subscripts = subscripts(1);
            end
            if has(object, 'evaluates') && numel(subscripts) == 1
                part = polyval(object.data, subscripts{1});
            elseif has(object, 'bare')
                part = object.data(subscripts{:});
            else
                part = object;
                part.data = object.data(subscripts{:});
            end
            varargout = {part};
        end

        function data = unbox(object)
            data = object.data;
        end

    end
end
