function tests = test_paper()
    % The statements of Popescu-Bodorin (2007), with their misprints corrected.
    tests = {@definition_1, @proposition_1, @proposition_2, @proposition_3, @proposition_4, ...
             @theorem_1, @both_formulations_of_digit_reversal};
end

function definition_1(~)
    assert_same(mkCAPF(8), [4 -2 4 -5 4 -2 4]);
    assert_same(mkFPerm(1), 1);
    C = 1;
    for N = 2.^(1:14)
        assert_same(mkCAPF(N), C);
        assert_same(mkFPerm(N), cumsum([1 C]));
        assert_same(mkFPerm(N), dfp(1, N));
        C = [2 * C, 3 - 2 * N, 2 * C];
    end
end

function proposition_1(~)
    for k = 2:12
        N = 2^k;
        [C, C2] = deal(mkCAPF(N), mkCAPF(2 * N));
        assert(all(C(1:2:N - 1) == N / 2));
        % As printed, ii and vii run one index past the end.
        assert(all(C(2:2:N - 2) < 0));
        assert_same(C(1:N / 2 - 1), C(N / 2 + 1:N - 1));
        assert(C(N / 2) == 3 - N && C(N / 2) == min(C));
        assert(all(mod(C(setdiff(2:2:N - 2, N / 2)), 2) == 0));
        assert_same(C(N - (1:N / 2 - 1)), C(1:N / 2 - 1));
        assert_same(C2(1:N - 1), 2 * C);
        assert_same(C2(N + 1:2 * N - 1), 2 * C);
        % As printed, viii lacks the 3.
        assert(C2(N) == 2 * C(N / 2) - 3);
        assert(numel(unique(C(2:2:end))) == k - 1);
    end
end

function proposition_2(~)
    for N = 2.^(2:12)
        C = mkCAPF(N);
        assert(sum(C) == N - 1);
        % As printed, ii sums the odd positions.
        assert(sum(C(2:2:end)) == -(N / 2 - 1)^2);
        for p = 1:N / 2
            assert(sum(C(p:p + N / 2 - 1)) == 1);
        end
    end
end

function proposition_3(~)
    for k = 2:12
        Y = mkFPerm(2^k);
        for p = 0:k - 1
            half = 2^(k - p - 1);
            assert_same(Y(half + 1:2 * half), Y(1:half) + 2^p);
        end
    end
end

function proposition_4(~)
    % Each block that the recurrence has written so far ascends, once its bits are reversed.
    for k = 1:12
        V = dfp(0, 2^k);
        W = 0;
        for p = 0:k - 1
            W = [W, W + 2^p];
            assert(issorted(W));
            assert_same(reverse_bits(V(1:numel(W)), k), W);
        end
        assert_same(W, 0:2^k - 1);
    end
end

function theorem_1(~)
    for k = 1:12
        W = 0:2^k - 1;
        assert_same(bitrevorder(W), reverse_bits(W, k));
        for b = [0 1 17]
            assert_same(dfp(b, 2^k), b + reverse_bits(W, k));
            assert_same(dfp(b, 2^k), paper_dfp(b, 2^k));
        end
    end
end

function values = reverse_bits(values, k)
    values = bin2dec(fliplr(dec2bin(values, k)))';
end

function both_formulations_of_digit_reversal(~)
    for r = [2 3 4 5 7 10 37]
        for N = r.^(1:floor(16 / log2(r)))
            assert_same(paper_vdro(N, r), vdro(N, r));
            assert_same(by_kernel_vectors(N, r), vdro(N, r));
        end
    end
end

function V = by_kernel_vectors(N, r)
    % The paper's first formulation: a kernel vector is raised and appended, and starts afresh
    % from all of V whenever the length of V reaches a power of r.
    step = N / r;
    V = 1 + step * (0:r - 1);
    power = r;
    while numel(V) < N
        if numel(V) == power
            [kernel, step, power] = deal(V, step / r, power * r);
        end
        kernel = kernel + step;
        V = [V, kernel];
    end
end
