function names = example_names()
    names = {'find_order', 'fpga_output_order', 'mixed_radix_fft', 'polar_encoder', ...
             'radix2_fft', 'reflected_crc', 'walsh_transform'};
end
