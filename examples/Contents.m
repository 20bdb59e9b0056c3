% DIGITREV_EXAMPLES Short programs that use digitrev.
%   Run one by its full name, such as digitrev_examples.radix2_fft. With no
%   input, each shows an example.
%
%   find_order        - The order of any transform, from a sorted reference.
%   fpga_output_order - Sorting the output of a radix-4/2 FFT core.
%   mixed_radix_fft   - An FFT of length 360.
%   polar_encoder     - A polar encoder in Arikan's form.
%   radix2_fft        - A recursive FFT, beside one that starts with bitrevorder.
%   reflected_crc     - CRC-32, as hardware and as software compute it.
%   walsh_transform   - The Walsh-Hadamard transform, in sequency order.
%
%   To find the manual, see "help digitrev".
