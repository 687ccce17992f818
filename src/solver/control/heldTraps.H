// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef swm_heldTraps_H
#define swm_heldTraps_H

#include <cfenv>

#ifdef __SSE__
#include <xmmintrin.h>
#endif

namespace Foam
{

//- While this lives, floating-point faults set a flag instead of ending the
//  program. That tells, at no cost per cell, whether a sweep went wrong.
class heldTraps
{
public:
    heldTraps()
    {
        std::feholdexcept(&saved_);
#ifdef __SSE__
        // Subnormal numbers, ahead of a wave, would be slow and of no use
        _MM_SET_FLUSH_ZERO_MODE(_MM_FLUSH_ZERO_ON);
#endif
    }

    heldTraps(const heldTraps&) = delete;
    heldTraps& operator=(const heldTraps&) = delete;

    ~heldTraps()
    {
        std::fesetenv(&saved_);
    }

    static bool faulted()
    {
        return std::fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW) != 0;
    }

private:
    std::fenv_t saved_{};
};

} // namespace Foam

#endif
