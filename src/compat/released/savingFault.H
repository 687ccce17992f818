// SPDX-License-Identifier: GPL-3.0-or-later
//
// The released name of encodingError.

#ifndef swm_savingFault_H
#define swm_savingFault_H

#include "files/text/encodingError.H"

namespace swm
{
constexpr auto savingFault = encodingError;
} // namespace swm

#endif
