! The masses, relic density, channels and observables of an mSUGRA point, as the paper's sugomg prints them.
! A single argument names a finished spectrum to take in its place.
program sugomg
    use, intrinsic :: iso_c_binding, only: c_double
    use, intrinsic :: iso_fortran_env, only: error_unit
    use omegah
    implicit none
    type(omegah_input) :: input
    type(omegah_options) :: options
    type(omegah_model) :: model
    type(omegah_result) :: result
    type(omegah_error) :: err

    call read_arguments(command_argument_count())
    call check(omegah_options_new(options, err))
    call check(omegah_options_set(options, 'paper', 'true', err)) ! the observables as of 2004
    call check(omegah_model_new(input, options, model, err))
    call check(omegah_compute(model, options, result, err))
    call print_masses()
    call print_results()

    call omegah_result_free(result)
    call omegah_model_free(model)
    call omegah_options_free(options)
    call omegah_input_free(input)

contains

    subroutine check(status)
        integer, intent(in) :: status
        if (status == OMEGAH_OK) return
        write (error_unit, '(2a)') 'sugomg: ', trim(err%message)
        stop 1
    end subroutine

    real(c_double) function number(position)
        integer, intent(in) :: position
        character(64) :: word
        integer :: failed
        call get_command_argument(position, word)
        read (word, '(f64.0)', iostat=failed) number
        if (failed /= 0) stop 'sugomg: an argument is not a number'
    end function

    subroutine read_arguments(count)
        integer, intent(in) :: count
        character(6), parameter :: optional_names(6:8) = [character(6) :: 'Mtp', 'MbMb', 'AlfSMZ']
        character(4096) :: path
        integer :: i
        if (count == 1) then
            call get_command_argument(1, path)
            call check(omegah_input_read(path, input, err))
        else if (count >= 5 .and. count <= 8) then
            call check(omegah_input_msugra(number(1), number(2), number(3), number(4), &
                                           merge(-1, 1, number(5) < 0), input, err))
            do i = 6, count
                call check(omegah_input_set(input, optional_names(i), number(i), err))
            end do
        else
            write (error_unit, '(a)') 'usage: sugomg m0 mhf a0 tb sgn [Mtp [MbMb [AlfSMZ]]]', '       sugomg FILE'
            stop 2
        end if
    end subroutine

    subroutine print_masses()
        real(c_double) :: mass
        integer :: i, pdg
        print '(a)', 'Masses of Higgs bosons and sparticles'
        do i = 0, huge(i) - 1
            pdg = omegah_particle_at(i)
            if (pdg == 0) exit
            if (pdg < 25) cycle
            call check(omegah_model_mass(model, pdg, mass, err))
            print '(2x, a, t7, f8.1)', omegah_particle_name(pdg), mass
        end do
    end subroutine

    subroutine print_results()
        character(10), parameter :: names(6) = &
                                    [character(10) :: 'x_f', 'omega_h2', 'delta_rho', 'a_mu', 'bsgamma', 'bsmumu']
        type(omegah_channel), pointer :: channel
        real(c_double) :: value
        integer :: i
        do i = 1, size(names)
            call check(omegah_result_get(result, names(i), value, err))
            print '(a, es10.3)', names(i), value
        end do

        print '(a)', 'Channels with more than 1% of 1/Omega'
        do i = 0, huge(i) - 1
            channel => omegah_result_channel(result, i)
            if (.not. associated(channel)) exit
            print '(f5.1, "% ", a, 1x, a, " -> ", a, 1x, a)', 100*channel%fraction, &
                omegah_particle_name(channel%pdg(1)), omegah_particle_name(channel%pdg(2)), &
                omegah_particle_name(channel%pdg(3)), omegah_particle_name(channel%pdg(4))
        end do

        do i = 0, huge(i) - 1
            if (omegah_result_warning(result, i) == '') exit
            write (error_unit, '(2a)') 'sugomg: warning: ', omegah_result_warning(result, i)
        end do
    end subroutine
end program
