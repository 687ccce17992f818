// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef swm_allocationCount_H
#define swm_allocationCount_H

namespace swm::test
{

//- How often this program has called operator new
long allocationCount();

} // namespace swm::test

#endif
