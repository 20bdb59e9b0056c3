function tests = test_examples()
    % All but find_order, which has a file of its own.
    tests = {@examples_check_themselves, @every_shape_and_class, @what_is_refused, ...
             @walsh_as_in_signal};
end

function examples_check_themselves(~)
    for name = example_names()
        assert(~isempty(evalc(['digitrev_examples.' name{1}])));
    end
end

function x = polar_by_definition(u)
    generator = 1;
    while size(generator, 1) < size(u, 1)
        generator = kron(generator, [1 1; 0 1]);
    end
    x = mod(generator * u(naive_index(repmat(2, 1, log2(size(u, 1)))), :), 2);
end

function y = walsh_by_definition(x)
    H = 1;
    while size(H, 1) < size(x, 1)
        H = [H, H; H, -H];
    end
    [~, by_sequency] = sort(sum(H(:, 2:end) ~= H(:, 1:end - 1), 2));
    y = H(by_sequency, :) * x / size(x, 1);
end

function every_shape_and_class(~)
    % An example, what it does to columns of doubles, and its inputs. Sums of these would saturate.
    [bits, numbers] = deal(@(shape) rand(shape) < 0.5, @(shape) 100 + round(27 * rand(shape)));
    for row = {'polar_encoder', @polar_by_definition, bits; 'radix2_fft', @fft, numbers
               'walsh_transform', @walsh_by_definition, numbers}'
        [name, by_definition, make] = row{:};
        for shape = [1 8; 8 1; 4 3; 64 2; 2 1; 1 1]'
            for convert = {@double, @single, @int8, @uint64, @logical, @sparse}
                x = convert{1}(make(shape'));
                columns = reshape(full(double(x)), shape(1 + isrow(x)), []);
                y = feval(['digitrev_examples.' name], x);
                expected = reshape(by_definition(columns), size(x));
                assert(isequal(size(y), size(x)) && norm(full(double(y)) - expected) < 1e-2, ...
                       '%s is wrong for %s', name, [class(x) mat2str(shape')]);
            end
        end
    end
    % A row is not conjugated on its way to a column.
    x = noise(16);
    assert(norm(digitrev_examples.radix2_fft(x.') - fft(x.')) < 1e-12);
    assert(norm(digitrev_examples.walsh_transform(x.') - walsh_by_definition(x).') < 1e-12);
    assert_same(digitrev_examples.polar_encoder(int8([0 1 0 0])), int8([1 0 1 0]));
end

function what_is_refused(~)
    for name = strcat('digitrev_examples.', {'polar_encoder', 'radix2_fft', 'walsh_transform'})
        for x = {[], zeros(4, 0), ones(2, 2, 2), '0110', {0, 1}}
            assert_error('digitrev:badValue', 1, name{1}, x{1});
        end
        for x = {ones(1, 3), ones(6, 2)}
            said = evalc('try, feval(name{1}, x{1}); catch problem, disp(problem.message); end');
            assert(has(said, 'not a power of 2'), 'got: %s', said);
        end
    end
    for u = {[0 2], [0 0.5], [1 NaN], int8([-1 1]), [1i 0]}
        assert_error('digitrev:badValue', 1, 'digitrev_examples.polar_encoder', u{1});
    end
    % The others take no input.
    for name = {'fpga_output_order', 'mixed_radix_fft', 'reflected_crc'}
        call = ['digitrev_examples.' name{1} '(1:8)'];
        said = evalc(['try, ' call '; catch problem, disp(problem.message); end']);
        assert(has(lower(said), 'too many input'), 'got: %s', said);
    end
end

function walsh_as_in_signal(build)
    needs(build.in_octave && exist('fwht', 'file'), 'the FWHT of Octave''s signal package');
    x = rand(256, 3);
    assert(norm(digitrev_examples.walsh_transform(x) - fwht(x)) < 1e-13);
    if ~build.knows_toolbox
        % A later signal may add in another order, or keep other classes.
        return
    end
    for N = 2.^[0:8, 13]
        % Numbers of many sizes, so that the order of the additions shows.
        x = (rand(N, 3) - 0.5) .* 2.^round(40 * rand(N, 3));
        inputs = {x(:, 1), x(:, 1)', single(x(:, 1)), int16(x(:, 1)), x(:, 1) > 0, -0 * x(:, 1), x};
        for k = 1:numel(inputs) - (N == 1)
            % FWHT gives doubles, except that a scalar keeps its class.
            assert_same(digitrev_examples.walsh_transform(inputs{k}), double(fwht(inputs{k})));
        end
    end
end
